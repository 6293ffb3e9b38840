using System.Text;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>Values as TOML writes them.</summary>
internal static class TomlValues
{
    /// <summary>Without a point, TOML would read a large number as an integer, which can overflow.</summary>
    public static string Number(double value) =>
        Words.Exact(value) is var text && text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0";

    /// <summary>A parameter's value: a number, or the word that it stands for.</summary>
    public static string Setting(Parameter parameter, double value) =>
        parameter.Choices.Count > 0 ? Quoted(parameter.Choices[(int)value])
        : parameter.IsWhole ? Words.Exact(value)
        : Number(value);

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Quoted(string text) =>
        new StringBuilder(Words.Printable(text))
            .Replace("\\", "\\\\")
            .Replace("\"", "\\\"")
            .Insert(0, '"')
            .Append('"')
            .ToString();
}
