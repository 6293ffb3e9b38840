using System.Text.Json.Nodes;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>The pieces of a JSON Schema. Draft 7 is the newest that editors of both JSON and TOML know.</summary>
internal static class Schema
{
    public const string Draft = "http://json-schema.org/draft-07/schema#";

    public static JsonObject Text() => OfType("string");

    public static JsonObject AnyTable() => OfType("object");

    public static JsonObject Choice(IEnumerable<string> words) => new() { ["enum"] = Array(words) };

    public static JsonObject Number() => OfType("number");

    public static JsonObject Number(Interval range, bool isWhole = false)
    {
        JsonObject number = OfType(isWhole ? "integer" : "number");
        if (double.IsFinite(range.Low))
        {
            number[range.IncludesLow ? "minimum" : "exclusiveMinimum"] = range.Low;
        }

        if (double.IsFinite(range.High))
        {
            number[range.IncludesHigh ? "maximum" : "exclusiveMaximum"] = range.High;
        }

        return number;
    }

    public static JsonObject Count(int least) => Number(Interval.AtLeast(least), isWhole: true);

    /// <summary>The values that a parameter takes, with what it means.</summary>
    public static JsonObject Of(Parameter parameter) =>
        (parameter.Choices.Count > 0 ? Choice(parameter.Choices) : Number(parameter.Range, parameter.IsWhole))
            .About($"{parameter.Description}. {parameter.Advice}".TrimEnd());

    public static JsonObject List(JsonObject item, int least = 1) =>
        OfType("array").With("items", item).With("minItems", least);

    public static JsonObject OneOrList(JsonObject item) => AnyOf(item, List((JsonObject)item.DeepClone()));

    /// <summary>An object that has no keys but these.</summary>
    public static JsonObject Table(params IEnumerable<(string Key, JsonObject Value)> entries) => AnyTable()
        .With("properties", Map(entries))
        .With("additionalProperties", false);

    public static JsonObject Map(IEnumerable<(string Key, JsonObject Value)> entries) =>
        new(entries.Select(entry => KeyValuePair.Create<string, JsonNode?>(entry.Key, entry.Value)));

    public static JsonObject AnyOf(params JsonObject[] options) => new() { ["anyOf"] = new JsonArray(options) };

    public static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };

    public static JsonObject About(this JsonObject schema, string description) =>
        schema.With("description", description);

    public static JsonObject Requiring(this JsonObject schema, params string[] keys) =>
        schema.With("required", Array(keys));

    public static JsonObject With(this JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    private static JsonObject OfType(string type) => new() { ["type"] = type };

    private static JsonArray Array(IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);
}
