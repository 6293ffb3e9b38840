using System.Text.Json;

namespace Entrepot.IO.Panels;

/// <summary>A panel's results keep a key whose denominator is 0, where a model's would leave it out.</summary>
internal static class NullableJson
{
    public static void WriteNumberOrNull(this Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number);
        }
        else
        {
            json.WriteNull(key);
        }
    }
}
