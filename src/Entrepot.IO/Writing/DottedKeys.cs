using System.Text.Json.Nodes;
using static Entrepot.IO.Writing.Schema;

namespace Entrepot.IO.Writing;

/// <summary>The schema of keys such as <c>reform.tariff.over</c>, where any dot may be a nested table.</summary>
internal static class DottedKeys
{
    /// <summary>A table that has no keys but these. They are too many to list, so they match patterns.</summary>
    /// <param name="keys">Each part of a key is a regular expression without a dot.</param>
    /// <param name="value">Makes the schema of any key's value.</param>
    public static JsonObject Table(IEnumerable<string> keys, Func<JsonObject> value) => AnyTable()
        .With("additionalProperties", false)
        .With("patternProperties", Map(
            from alike in Alike(keys.SelectMany(Cuts))
            select ($"^{Pattern(alike.Starts)}$", Below(alike.Tails, value))));

    /// <summary>An empty tail says that the key may end here.</summary>
    private static JsonObject Below(string[] tails, Func<JsonObject> value) =>
        tails is [""] ? value()
        : tails.Contains("") ? AnyOf(value(), Table(tails.Except([""]), value))
        : Table(tails, value);

    private static string Pattern(IEnumerable<string> keys) => '(' + string.Join(
        '|',
        from alike in Alike(keys.Select(key => Cuts(key).First()))
        let starts = string.Join('|', alike.Starts)
        let optional = alike.Tails.Contains("") ? "?" : ""
        select alike.Tails is [""] ? starts : $@"({starts})(\.{Pattern(alike.Tails.Except([""]))}){optional}") + ')';

    /// <summary>Each way to cut a key in two at a dot, or at its end.</summary>
    private static IEnumerable<(string Start, string Tail)> Cuts(string key)
    {
        string[] parts = key.Split('.');
        return Enumerable.Range(1, parts.Length)
            .Select(count => (string.Join('.', parts[..count]), string.Join('.', parts[count..])));
    }

    /// <summary>Gathers the starts that go on in the same ways.</summary>
    private static IEnumerable<(IEnumerable<string> Starts, string[] Tails)> Alike(
        IEnumerable<(string Start, string Tail)> cuts) =>
        from tails in cuts.Distinct().GroupBy(cut => cut.Start, cut => cut.Tail)
        group tails.Key by string.Join(' ', tails.Order(StringComparer.Ordinal)) into starts
        select (starts.AsEnumerable(), starts.Key.Split(' '));
}
