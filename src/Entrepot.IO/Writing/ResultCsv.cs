using System.Globalization;
using Entrepot.Analysis;
using Entrepot.IO.Reporting.Results;
using Entrepot.Modeling;
using nietras.SeparatedValues;

namespace Entrepot.IO.Writing;

/// <summary>
/// A result's tables as CSV: commas, decimal points, full precision, and an empty cell where there is no value.
/// </summary>
internal static class ResultCsv
{
    public static OutputFile FileOf(ResultTable table) =>
        new(EarlierResult.FileOf(table.Name), stream => WriteTable(table, stream));

    /// <summary>A verified result has three more columns, with the errors.</summary>
    public static void WriteSummary(Result result, Stream stream)
    {
        using SepWriter writer = Open(stream);
        foreach ((Quantity quantity, Country country) in result.Scenario.Model.Quantities.InEachCountry())
        {
            Write(
                quantity.KeyFor(country),
                result.Baseline.Find(quantity, country),
                result.Reform?.Find(quantity, country),
                result.ChangePercent?.Find(quantity, country),
                $"change_pct.{quantity.KeyFor(country)}");
        }

        foreach ((string key, double? gain) in result.WelfareKeys)
        {
            Write($"welfare_{key}", baseline: null, reform: null, gain, $"welfare.{key}");
        }

        void Write(string key, double? baseline, double? reform, double? change, string changePath)
        {
            if ((baseline ?? reform ?? change) is not null)
            {
                using SepWriter.Row row = writer.NewRow();
                row["quantity"].Set(key);
                row["baseline"].SetNumber(baseline);
                row["reform"].SetNumber(reform);
                row["change_pct"].SetNumber(change);
                if (result.Accuracy is not null)
                {
                    row["baseline_error"].SetNumber(result.ErrorOf($"baseline.{key}"));
                    row["reform_error"].SetNumber(result.ErrorOf($"reform.{key}"));
                    row["change_pct_error"].SetNumber(result.ErrorOf(changePath));
                }
            }
        }
    }

    public static void WriteTransition(QuantityPaths paths, Stream stream)
    {
        using SepWriter writer = Open(stream);
        for (int period = 0; period <= paths.Periods; period++)
        {
            using SepWriter.Row row = writer.NewRow();
            row["period"].Format(period);
            foreach ((string key, IReadOnlyList<double?> path) in paths.ByKey)
            {
                row[key].SetNumber(path[period]);
            }
        }
    }

    public static void WriteDistribution(IEnumerable<DistributionCell> cells, Stream stream)
    {
        using SepWriter writer = Open(stream);
        foreach (DistributionCell cell in cells)
        {
            using SepWriter.Row row = writer.NewRow();
            row["stage"].Set(cell.Stage.ToString().ToLowerInvariant());
            row["period"].SetNumber(cell.Period);
            row["country"].Set(cell.Country.Name());
            row["sector"].Set(cell.Sector);
            row["exporter"].Format(cell.IsExporter ? 1 : 0);
            row["log_productivity"].Format(cell.LogProductivity);
            row["size"].Format(cell.Size);
            row["firms"].Format(cell.Firms);
        }
    }

    public static void WriteTable(ResultTable table, Stream stream)
    {
        using SepWriter writer = Open(stream, hasText: true);
        foreach (TableRow cells in table.Rows)
        {
            using SepWriter.Row row = writer.NewRow();
            foreach ((string column, string label) in table.LabelColumns.Zip(cells.Labels))
            {
                row[column].SetText(label);
            }

            foreach ((string column, double? value) in table.ValueColumns.Zip(cells.Values))
            {
                row[column].SetNumber(value is { } number && double.IsFinite(number) ? number : null);
            }
        }
    }

    public static SepWriter Open(Stream stream, bool hasText = false) =>
        Sep.New(',')
            .Writer(options => options with { CultureInfo = CultureInfo.InvariantCulture, Escape = hasText })
            .To(stream, leaveOpen: true);

    public static void SetNumber(this SepWriter.Col cell, double? number)
    {
        if (number is { } value)
        {
            cell.Format(value);
        }
        else
        {
            cell.Set("");
        }
    }

    /// <summary>An apostrophe keeps a spreadsheet from taking a text for a formula.</summary>
    public static void SetText(this SepWriter.Col cell, string text) =>
        cell.Set(text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text);
}
