using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Writing;

/// <summary>A result as JSON. Its keys are a promise to users' scripts: add to them, but never rename one.</summary>
internal static class ResultJson
{
    public const string TablesKey = "tables";

    private const int Format = 1;

    public static void Send(Result result, Action<ReadOnlySpan<byte>> send) =>
        JsonText.Send(send, json => Write(json, result));

    public static void Write(Utf8JsonWriter json, Result result)
    {
        WriteOpening(json, result.Scenario);
        WriteAnswer(json, result, hasTransition: true);
        json.WriteStrings(TablesKey, result.Tables.Select(table => table.Name));
        WriteRun(json, result.Scenario, result.Threads, result.SolveTime, points: null);
    }

    public static void WriteOpening(Utf8JsonWriter json, Scenario scenario)
    {
        json.WriteNumber("format", Format);
        json.WriteString("model", scenario.Model.Name);
        json.WriteString("preset", scenario.Preset.Name);
    }

    /// <summary>The blocks that a point of a sweep has too.</summary>
    public static void WriteAnswer(Utf8JsonWriter json, Result result, bool hasTransition)
    {
        Scenario scenario = result.Scenario;
        WriteParameters(json, "parameters", scenario.Model.Parameters, scenario.Baseline);
        WriteParameters(json, "reform_parameters", scenario.Model.Parameters, scenario.Reform);
        if (scenario.LastChange > 1)
        {
            PolicyText.WritePlans(json, scenario);
        }

        if (result.Optimum is { } optimum)
        {
            json.WriteNumbers("optimum", optimum.Select(choice => (choice.Key, (double?)choice.Value)));
        }

        WriteValues(json, "baseline", result.Baseline);
        WriteValues(json, "reform", result.Reform);
        WriteValues(json, "change_pct", result.ChangePercent);
        if (result.Welfare is not null)
        {
            json.WriteNumbers("welfare", result.WelfareKeys);
        }

        foreach ((string key, QuantityValues values) in result.Sections)
        {
            WriteValues(json, key, values);
        }

        if (result.Calibration is { } fit)
        {
            WriteCalibration(json, fit);
        }

        if (result.StandardErrors is { } errors)
        {
            WriteNested(json, "standard_errors", errors.Select(error => (error.Key.Split('.'), error.Value)));
        }

        if (result.Accuracy is { } accuracy)
        {
            WriteNested(json, "accuracy", accuracy.Select(error => (error.Key.Split('.'), error.Value)));
        }

        WritePaths(json, "transition", hasTransition ? result.Transition : null);
        WriteBounds(json, result.Bounds);
        WritePaths(json, "impulse_response", result.ImpulseResponse?.Paths);
        if (result.Moments is { } moments)
        {
            WriteMoments(json, moments);
        }

        WriteParameters(json, "numerics", scenario.Model.Numerics, scenario.Experiment.Numerics);
        json.WriteNumbers(
            "diagnostics",
            ("max_residual", result.Diagnostics.MaxResidual),
            ("iterations", result.Diagnostics.Iterations),
            ("periods", result.Transition?.Periods),
            ("horizon_gap", result.Diagnostics.HorizonGap),
            ("grid_edge_mass", result.Diagnostics.GridEdgeMass));
        json.WriteStrings("warnings", result.Warnings);
        json.WriteStrings("notes", result.Notes);
    }

    private static void WriteCalibration(Utf8JsonWriter json, Calibration fit)
    {
        json.WriteStartObject("calibration");
        json.WriteStartObject("targets");
        foreach ((string key, TargetFit target) in fit.Targets)
        {
            json.WriteNumbers(
                key, ("target", target.Target), ("model", target.Model), ("standard_error", target.StandardError));
        }

        json.WriteEndObject();
        json.WriteStartObject("sensitivity");
        foreach ((string parameter, IReadOnlyDictionary<string, double> slopes) in fit.Sensitivity)
        {
            json.WriteNumbers(parameter, slopes.Select(slope => (slope.Key, (double?)slope.Value)));
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <summary>Numbers by their dotted paths, as objects within objects.</summary>
    public static void WriteNested(
        Utf8JsonWriter json, string name, IEnumerable<(string[] Path, double Value)> numbers)
    {
        json.WriteStartObject(name);
        foreach (IGrouping<string, (string[] Path, double Value)> group in numbers.GroupBy(number => number.Path[0]))
        {
            if (group.First() is ([_], double value))
            {
                json.WriteNumber(group.Key, value);
            }
            else
            {
                WriteNested(json, group.Key, group.Select(number => (number.Path[1..], number.Value)));
            }
        }

        json.WriteEndObject();
    }

    private static void WriteParameters(
        Utf8JsonWriter json, string name, IEnumerable<Parameter> parameters, ParameterValues? values)
    {
        if (values is not null)
        {
            json.WriteNumbers(
                name,
                from parameter in parameters
                from country in CountryNames.Both
                where parameter.IsPerCountry || country == Country.Home
                select (CountryNames.ResultKey(parameter.Key, country), values.Find(parameter, country)));
        }
    }

    private static void WriteValues(Utf8JsonWriter json, string name, QuantityValues? values)
    {
        if (values is not null)
        {
            json.WriteNumbers(name, values.ByKey.Select(entry => (entry.Key, (double?)entry.Value)));
        }
    }

    private static void WritePaths(Utf8JsonWriter json, string name, QuantityPaths? paths)
    {
        if (paths is not null)
        {
            json.WriteStartObject(name);
            foreach ((string key, IReadOnlyList<double?> path) in paths.ByKey)
            {
                json.WriteSeries(key, path);
            }

            json.WriteEndObject();
        }
    }

    private static void WriteBounds(Utf8JsonWriter json, IReadOnlyDictionary<string, IReadOnlyList<int>> bounds)
    {
        if (bounds.Count > 0)
        {
            json.WriteStartObject("bounds");
            foreach ((string key, IReadOnlyList<int> periods) in bounds)
            {
                json.WriteSeries(key, [.. periods.Select(period => (double?)period)]);
            }

            json.WriteEndObject();
        }
    }

    private static void WriteMoments(Utf8JsonWriter json, Moments moments)
    {
        json.WriteStartObject("moments");
        foreach ((string kind, SecondMoments second) in moments.Kinds)
        {
            json.WriteStartObject(kind);
            WriteValues(json, "sd", second.Sd);
            WriteValues(json, "autocorrelation", second.Autocorrelation);
            json.WriteStartObject("correlation");
            foreach ((string key, IEnumerable<(string, double?)> others) in second.Correlations)
            {
                json.WriteNumbers(key, others);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    public static void WriteRun(Utf8JsonWriter json, Scenario scenario, int threads, TimeSpan time, int? points)
    {
        // The hash is of the scenario as written back, so it covers --set and ignores comments and encodings.
        string hash = Sha256.HexOf(Encoding.UTF8.GetBytes(ScenarioText.Toml(scenario)));
        json.WriteStartObject("run");
        json.WriteString("version", Product.Version);
        json.WriteString("input_sha256", hash);
        json.WriteNumber("threads", threads);
        json.WriteNumber("solve_seconds", time.TotalSeconds);
        if (points is { } solved)
        {
            json.WriteNumber("points_solved", solved);
        }

        json.WriteStartObject("machine");
        json.WriteString("os", RuntimeInformation.OSDescription);
        json.WriteString("architecture", RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant());
        json.WriteNumber("cores", Environment.ProcessorCount);
        json.WriteEndObject();
        json.WriteEndObject();
    }
}
