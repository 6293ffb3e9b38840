using System.Text;
using Entrepot.IO.Reading;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Writing;

/// <summary>
/// A <c>[calibrate]</c> block as TOML. It holds a panel's targets and covariance, and so needs no data file.
/// </summary>
internal static class CalibrationText
{
    public static IEnumerable<string> Lines(CalibrationRequest request)
    {
        Target[] sampled = [.. request.Targets.Where(target => target.Covariance is not null)];
        return
        [
            "",
            $"[{CalibrationRequest.BlockName}]",
            $"{CalibrationReader.Parameters} = {List(request.Parameters.Select(key => Quoted(key.Name)))}",
            $"{CalibrationReader.Tolerance} = {Number(request.Tolerance)}",
            $"{CalibrationReader.Warnings} = {List(request.Warnings.Select(Quoted))}",
            .. Block(CalibrationReader.Targets, request.Targets, target => Number(target.Value)),
            .. Block(CalibrationReader.Weights, [.. request.Targets.Where(target => target.Weight != 1)], target =>
                Number(target.Weight)),
            .. Block(CalibrationReader.Covariance, sampled, target =>
                List(sampled.Select(other => Number(target.Covariance![other.Key])))),
        ];
    }

    /// <summary>Without a point, TOML would read a large number as an integer, which can overflow.</summary>
    public static string Number(double value) =>
        Words.Exact(value) is var text && text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0";

    private static IEnumerable<string> Block(string name, IReadOnlyList<Target> targets, Func<Target, string> value) =>
        targets.Count == 0
            ? []
            :
            [
                "",
                $"[{CalibrationRequest.BlockName}.{name}]",
                .. targets.Select(target => $"{Quoted(target.Key)} = {value(target)}"),
            ];

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string Quoted(string text) =>
        new StringBuilder(Words.Printable(text))
            .Replace("\\", "\\\\")
            .Replace("\"", "\\\"")
            .Insert(0, '"')
            .Append('"')
            .ToString();
}
