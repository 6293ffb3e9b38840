using System.Text.Json;
using Entrepot.Analysis.Sweeping;
using Entrepot.IO.Writing;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>A finished point, as its entry in <c>result.json</c>.</summary>
/// <remarks>All output is made from these bytes, so a saved point cannot differ from one just solved.</remarks>
internal sealed class PointRecord
{
    private const string IndexKey = "index", InputsKey = "inputs", StatusKey = "status", MessageKey = "message";

    /// <summary>The blocks that only the JSON has: they repeat the scenario, or are too large for a table.</summary>
    private static readonly string[] Untabled = ["reform_parameters", "numerics", "correlation"];

    /// <param name="json">What <see cref="JsonOf"/> gave, in this release or an earlier one.</param>
    /// <param name="sweep">The sweep that it belongs to.</param>
    public PointRecord(byte[] json, Sweep sweep)
    {
        using JsonDocument document = JsonDocument.Parse(Json = json);
        JsonElement point = document.RootElement, inputs = point.GetProperty(InputsKey);
        Index = point.GetProperty(IndexKey).GetInt32();
        Status = (PointStatus)Array.IndexOf(StatusWords, point.GetProperty(StatusKey).GetString());
        Message = point.GetProperty(MessageKey).GetString();
        Inputs = [.. sweep.Axes.Select(axis => ValueOf(inputs.GetProperty(axis.Name), axis))];
        Warnings = point.TryGetProperty("warnings", out JsonElement warnings)
            ? [.. warnings.EnumerateArray().Select(warning => warning.GetString()!)]
            : [];
        foreach (JsonProperty block in point.EnumerateObject())
        {
            if (block.Value.ValueKind == JsonValueKind.Object && !block.NameEquals(InputsKey))
            {
                Collect(block, prefix: "");
            }
        }
    }

    /// <summary>The word for each <see cref="PointStatus"/>.</summary>
    public static string[] StatusWords { get; } = ["ok", "no-equilibrium", "failed"];

    public byte[] Json { get; }

    public int Index { get; }

    /// <summary>The value of each of the sweep's keys.</summary>
    public double[] Inputs { get; }

    public PointStatus Status { get; }

    public string? Message { get; }

    public string[] Warnings { get; }

    /// <summary>The single numbers of its result, by paths such as <c>welfare.transition_pct</c>.</summary>
    public List<(string Path, double Value)> Numbers { get; } = new(capacity: 256);

    /// <summary>A point as one line of JSON, with its index first.</summary>
    public static byte[] JsonOf(SweepPoint point, Sweep sweep) => JsonText.Line(json =>
    {
        json.WriteNumber(IndexKey, point.Index);
        json.WriteStartObject(InputsKey);
        foreach (SweepAxis axis in sweep.Axes)
        {
            json.WriteSetting(axis.Name, axis.Key.Parameter, point.Inputs[axis.Name]);
        }

        json.WriteEndObject();
        json.WriteString(StatusKey, StatusWords[(int)point.Status]);
        json.WriteString(MessageKey, point.Message);
        if (point.Result is { } result)
        {
            ResultJson.WriteAnswer(json, result, hasTransition: false);
        }
    });

    public static int IndexIn(ReadOnlySpan<byte> json)
    {
        Utf8JsonReader reader = new(json);
        while (reader.TokenType != JsonTokenType.Number && reader.Read())
        {
        }

        return reader.GetInt32();
    }

    private static double ValueOf(JsonElement input, SweepAxis axis) => input.ValueKind == JsonValueKind.String
        ? axis.Key.Parameter.Choices.ToList().IndexOf(input.GetString()!)
        : input.GetDouble();

    private void Collect(JsonProperty entry, string prefix)
    {
        if (entry.Value.ValueKind == JsonValueKind.Number)
        {
            // Hundreds of strings for each waiting point would keep the collector, and so all threads, busy.
            Numbers.Add((string.Intern(prefix + entry.Name), entry.Value.GetDouble()));
        }
        else if (entry.Value.ValueKind == JsonValueKind.Object && !Untabled.Contains(entry.Name))
        {
            string path = $"{prefix}{entry.Name}.";
            foreach (JsonProperty inner in entry.Value.EnumerateObject())
            {
                Collect(inner, path);
            }
        }
    }
}
