using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Views;

/// <summary>
/// A calibration on the screen: the fitted parameters, the targets, and which target moves which parameter.
/// </summary>
internal static class CalibrationTables
{
    /// <summary>More would not fit the screen. The files have them all.</summary>
    private const int MostColumns = 7;

    public static void Add(Page page, Result result, Calibration fit, CalibrationRequest request)
    {
        double ValueOf(BlockKey key) => result.Scenario.Baseline[key.Parameter, key.Country ?? Country.Home];
        string ErrorOf(BlockKey key) =>
            Figures.Number(
                result
                    .StandardErrors
                    ?[$"parameters.{CountryNames.ResultKey(key.Parameter.Key, key.Country ?? Country.Home)}"]);
        int errors = request.HasSamplingError ? 1 : 0;

        string[] header = ["Target", "data", "model", "s.e."];
        page.Table(
            "lrrr"[..(3 + errors)],
            header[..(3 + errors)],
            fit.Targets.Select((target, index) => new[]
            {
                $"{index + 1} {target.Key}", Figures.Number(target.Value.Target), Figures.Number(target.Value.Model),
                Figures.Number(target.Value.StandardError),
            }[..(3 + errors)]),
            gap: 3);

        KeyValuePair<string, TargetFit>[] shown = [.. fit.Targets.Take(MostColumns - errors - 1)];
        page.Table(
            "l" + new string('r', 1 + errors + shown.Length),
            ["Fitted", "value", .. Enumerable.Repeat("s.e.", errors), .. shown.Select((_, index) => $"{index + 1}")],
            request.Parameters.Select(key =>
                (string[])
                    [
                        key.Name,
                        Figures.Number(ValueOf(key)),
                        .. Enumerable.Repeat(ErrorOf(key), errors),
                        .. shown.Select(target =>
                            Figures.Change(
                                ValueOf(key) == 0
                                    ? null
                                    : fit.Sensitivity[key.Name][target.Key] * target.Value.Target / ValueOf(key))),
                    ]));
        page.Paragraph("A numbered column gives the % by which a parameter moves for 1% in that target.");
    }
}
