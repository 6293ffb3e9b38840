using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reporting.Results;

/// <summary>What stands behind a result: its parameters, and how well it was solved.</summary>
internal static class MethodTables
{
    public const string Verified =
        "A number after ± is the estimated numerical error, found by solving again on a finer and wider grid and over "
        + "a longer horizon. It also covers the rounding to the digits shown, which is often the larger part. It does "
        + "not count error in the parameters or in the model.";

    public const string NotVerified =
        "The numerical error was not estimated. Add --verify to solve again on a finer and wider grid and over a "
        + "longer horizon.";

    public static Table Parameters(Scenario scenario)
    {
        string Value(ParameterValues? values, Parameter parameter, Country country) =>
            values?.Find(parameter, country) is { } value ? parameter.InUnits(value, digits: 5) : "-";
        bool AreAlike(Parameter parameter) =>
            scenario.Baseline.IsCommon(parameter) && scenario.Reform?.IsCommon(parameter) != false;

        string[][] rows =
        [
            .. from parameter in scenario.Model.Parameters
               where scenario.Baseline.Has(parameter) || scenario.Reform?.Has(parameter) == true
               from country in AreAlike(parameter) ? [Country.Home] : CountryNames.Both
               let before = Value(scenario.Baseline, parameter, country)
               let isReformed = scenario.Reform is { } after
                   && after.Find(parameter, country) != scenario.Baseline.Find(parameter, country)
               select new[]
               {
                   Lettering.Label(parameter.Key) + (AreAlike(parameter) ? "" : $" ({country.Name()})"),
                   parameter.Symbol,
                   before,
                   isReformed ? Value(scenario.Reform, parameter, country) : "",
                   SourceOf(scenario, parameter, country),
                   Naming.Meaning(parameter),
               },
        ];
        Column[] columns =
        [
            new("parameter", ColumnKind.Text), new("symbol", ColumnKind.Symbol), new("baseline"), new("reform"),
            new("source", ColumnKind.Text), new("meaning", ColumnKind.Text) { IsForPaper = false },
        ];
        int[] used = [.. Enumerable.Range(0, columns.Length).Where(place => rows.Any(row => row[place].Length > 0))];
        return new Table(
            "Parameters and their sources",
            [.. used.Select(place => columns[place])],
            [.. rows.Select(row => used.Select(place => row[place]).ToArray())])
        {
            MarkedRows = [.. rows.Index().Where(row => row.Item[3].Length > 0).Select(row => row.Index)],
            Note = $"The preset is {scenario.Preset.Name}."
                + (scenario.Model.Parameters.Any(parameter => parameter.Source.Length > 0)
                    ? $" Sources refer to {Naming.Of(scenario.Model)}."
                    : ""),
        };
    }

    /// <summary>The model's own blocks, such as the process of the shocks, on which results depend as much.</summary>
    public static IEnumerable<Table> Settings(Scenario scenario) =>
        from entry in scenario.Blocks()
        where scenario.Model.OptionalBlocks.Contains(entry.Block) && entry.Settings.Any()
        select new Table(
            $"Settings: {entry.Block.Name.Replace('_', ' ')}",
            [new("setting", ColumnKind.Key), new("value"), new("meaning", ColumnKind.Text)],
            [
                .. from setting in entry.Settings
                   let parameter = setting.Key.Parameter
                   let value = parameter.Choices.Count > 0
                       ? parameter.Choices[(int)setting.Value]
                       : parameter.InUnits(setting.Value, digits: 5)
                   select new[] { setting.Key.Name, value, Naming.Meaning(parameter) },
            ]);

    public static Table Diagnostics(Result result)
    {
        (string Name, double? Value, int Digits)[] rows =
        [
            ("Largest relative error in any equation", result.Diagnostics.MaxResidual, 1),
            ($"Horizon, in {result.PeriodName()}s", result.Transition?.Periods, 9),
            ("Gap to the new steady state at the horizon", result.Diagnostics.HorizonGap, 1),
            ("Share of firms or sales at an end of the grid", result.Diagnostics.GridEdgeMass, 1),
            .. result.Scenario.Model.Numerics.Select(setting =>
                ($"Setting: {setting.Key.Replace('_', ' ')}", result.Scenario.Experiment.Numerics.Find(setting), 6)),
        ];
        return new Table(
            "How well the equations were solved",
            [new("measure", ColumnKind.Text), new("value")],
            [
                .. from row in rows
                   where row.Value is not null
                   select new[] { row.Name, Words.Rounded(row.Value!.Value, row.Digits) },
            ])
        {
            IsForPaper = false,
        };
    }

    /// <summary>The sampling errors of the main results; null unless targets have one.</summary>
    public static Table? StandardErrors(Result result)
    {
        if (result.StandardErrors is null)
        {
            return null;
        }

        Model model = result.Scenario.Model;
        Column[] columns =
            [new("quantity", ColumnKind.Key), new("baseline"), new("s.e."), new("change, %"), new("s.e.")];
        int count = result.Reform is null ? 3 : 5;
        return new Table(
            "Sampling errors of the results",
            columns[..count],
            [
                .. from entry in model.Presentation.Summary.InEachCountry()
                   where result.Countries().Contains(entry.Country)
                   let key = entry.Quantity.KeyFor(entry.Country)
                   let error = result.StandardErrorOf($"baseline.{key}")
                   let errorOfChange = result.StandardErrorOf($"change_pct.{key}")
                   where error > 1e-9 || errorOfChange > 1e-7
                   select new[]
                   {
                       Naming.Of(entry.Quantity, model) + (entry.Country == Country.Home ? "" : ", foreign"),
                       Figures.Level(entry.Quantity, result.Baseline.ByKey.Find(key)),
                       entry.Quantity.Is(QuantityTraits.Share) && error is not null
                           ? Figures.Sampling(100 * error) + "%"
                           : Figures.Sampling(error),
                       Figures.Change(result.ChangePercent?.ByKey.Find(key)),
                       Figures.Sampling(errorOfChange),
                   }[..count],
            ])
        {
            Note = "They follow from the sampling error of the targets, by the delta method.",
        };
    }

    private static string SourceOf(Scenario scenario, Parameter parameter, Country country) =>
        scenario.Calibration?.Parameters.Any(key => key.Parameter == parameter && (key.Country ?? country) == country)
        == true ? "Fitted here"
        : scenario.Baseline.Find(parameter, country) != scenario.Preset.Values.Find(parameter, country) ? "Set here"
        : scenario.Preset.SourceOf(parameter) is { Length: > 0 } source ? Lettering.Capital(source)
        : "Preset";
}
