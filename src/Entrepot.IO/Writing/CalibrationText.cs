using Entrepot.IO.Reading;
using Entrepot.Scenarios;
using static Entrepot.IO.Writing.TomlValues;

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

    private static IEnumerable<string> Block(string name, IReadOnlyList<Target> targets, Func<Target, string> value) =>
        targets.Count == 0
            ? []
            :
            [
                "",
                $"[{CalibrationRequest.BlockName}.{name}]",
                .. targets.Select(target => $"{Quoted(target.Key)} = {value(target)}"),
            ];
}
