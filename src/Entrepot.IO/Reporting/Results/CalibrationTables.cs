using Entrepot.Analysis;
using Entrepot.Modeling;

namespace Entrepot.IO.Reporting.Results;

/// <summary>A calibration: the targets, the fitted parameters, and which target moves which parameter.</summary>
internal static class CalibrationTables
{
    /// <summary>More would not fit the screen.</summary>
    private const int MostColumns = 7;

    /// <summary>On the screen, targets go by their numbers.</summary>
    public static Table[] Of(Result result, bool isForScreen)
    {
        if (result is not { Calibration: { } fit, Scenario.Calibration: { } request })
        {
            return [];
        }

        int errors = request.HasSamplingError ? 1 : 0;
        Column[] header = [new("Target", ColumnKind.Key), new("data"), new("model"), new("s.e.")];
        Table targets = new(
            "Targets of the calibration",
            header[..(3 + errors)],
            [
                .. fit.Targets.Select((target, index) => new[]
                {
                    isForScreen ? $"{index + 1} {target.Key}" : InWords(target.Key),
                    Figures.Number(target.Value.Target),
                    Figures.Number(target.Value.Model),
                    Figures.Sampling(target.Value.StandardError),
                }[..(3 + errors)]),
            ]);

        KeyValuePair<string, TargetFit>[] shown =
            [.. isForScreen ? fit.Targets.Take(MostColumns - errors - 1) : fit.Targets];
        string[] Row(BlockKey key)
        {
            Country country = key.Country ?? Country.Home;
            string path = $"parameters.{CountryNames.ResultKey(key.Parameter.Key, country)}";
            double value = result.Scenario.Baseline[key.Parameter, country];
            return
            [
                key.Name,
                Figures.Number(value, isForScreen ? null : result.ErrorOf(path)),
                .. Enumerable.Repeat(Figures.Sampling(result.StandardErrorOf(path)), errors),
                .. shown.Select(target => Elasticity(
                    value == 0 ? null : fit.Sensitivity[key.Name][target.Key] * target.Value.Target / value)),
            ];
        }

        Table fitted = new(
            "Fitted parameters, and their sensitivity to the targets",
            [
                new("Fitted", ColumnKind.Key),
                new("value"),
                .. Enumerable.Repeat(new Column("s.e."), errors),
                .. shown.Select((target, index) => new Column(isForScreen ? $"{index + 1}" : InWords(target.Key))),
            ],
            [.. request.Parameters.Select(Row)])
        {
            Note = $"A {(isForScreen ? "numbered" : "target's")} column gives the % by which a parameter moves for 1% "
                + "in that target.",
        };
        return [targets, fitted];
    }

    /// <summary>It comes from finite differences, so a tiny one is noise.</summary>
    private static string Elasticity(double? value) => Figures.Change(value is > -0.0005 and < 0.0005 ? 0 : value);

    private static string InWords(string path) => Lettering.Label(path
        .Replace("change_pct.", "% change in ", StringComparison.Ordinal)
        .Replace(".", ": ", StringComparison.Ordinal));
}
