using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>The one layout of all the JSON that Entrepot writes.</summary>
internal static class JsonText
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",

        // The output is a file of its own, never part of a page, so "<" and "θ" can stay readable.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>One object in UTF-8, ending in a line feed.</summary>
    public static byte[] Object(Action<Utf8JsonWriter> writeMembers)
    {
        ArrayBufferWriter<byte> buffer = new();
        using (Utf8JsonWriter json = new(buffer, Options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return [.. buffer.WrittenSpan, (byte)'\n'];
    }

    /// <summary>An object of the numbers that exist.</summary>
    public static void WriteNumbers(
        this Utf8JsonWriter json, string name, params IEnumerable<(string Key, double? Value)> numbers)
    {
        json.WriteStartObject(name);
        foreach ((string key, double? number) in numbers)
        {
            if (number is { } value)
            {
                json.WriteNumber(key, value);
            }
        }

        json.WriteEndObject();
    }

    /// <summary>A parameter's value: a number, or the word that it stands for.</summary>
    public static void WriteSetting(this Utf8JsonWriter json, string key, Parameter parameter, double value)
    {
        if (parameter.Choices.Count > 0)
        {
            json.WriteString(key, parameter.Choices[(int)value]);
        }
        else
        {
            json.WriteNumber(key, value);
        }
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>An array of objects.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An array of numbers and nulls, on one line.</summary>
    public static void WriteSeries(this Utf8JsonWriter json, string name, IEnumerable<double?> series)
    {
        ArrayBufferWriter<byte> buffer = new(8192);
        using (Utf8JsonWriter line = new(buffer))
        {
            line.WriteStartArray();
            foreach (double? entry in series)
            {
                if (entry is { } value)
                {
                    line.WriteNumberValue(value);
                }
                else
                {
                    line.WriteNullValue();
                }
            }

            line.WriteEndArray();
        }

        json.WritePropertyName(name);
        json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
    }
}
