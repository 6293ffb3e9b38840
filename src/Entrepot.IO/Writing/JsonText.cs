using System.Buffers;
using System.Text;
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

    /// <summary>One object, ending in a line feed.</summary>
    public static string Object(Action<Utf8JsonWriter> writeMembers)
    {
        using MemoryStream text = new();
        Send(text.Write, writeMembers);
        return Encoding.UTF8.GetString(text.ToArray());
    }

    /// <summary>The same in UTF-8, passed on piece by piece.</summary>
    public static void Send(Action<ReadOnlySpan<byte>> send, Action<Utf8JsonWriter> writeMembers)
    {
        using (Utf8JsonWriter json = new(new StreamBuffer(send), Options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        send("\n"u8);
    }

    /// <summary>One object in UTF-8, with no space or line feed between its parts.</summary>
    public static byte[] Line(Action<Utf8JsonWriter> writeMembers)
    {
        ArrayBufferWriter<byte> line = new(1 << 13);
        using (Utf8JsonWriter json = new(line, Options with { Indented = false }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return line.WrittenSpan.ToArray();
    }

    /// <summary>An array of what <see cref="Line"/> gave, each on a line of its own.</summary>
    public static void WriteLines(this Utf8JsonWriter json, string name, IEnumerable<byte[]> lines)
    {
        json.WriteStartArray(name);
        foreach (byte[] line in lines)
        {
            json.WriteRawValue([.. "\n    "u8, .. line], skipInputValidation: true);
        }

        json.WriteEndArray();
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
    public static void WriteSeries(this Utf8JsonWriter json, string name, IReadOnlyList<double?> series)
    {
        byte[] line = ArrayPool<byte>.Shared.Rent(((ShortestDigits.MostBytes + 1) * series.Count) + 2);
        ReadOnlySpan<double> known = series is Series whole ? whole.Values : [];
        int length = 0;
        for (int index = 0, count = series.Count; index < count; index++)
        {
            line[length++] = (byte)',';
            if ((known.IsEmpty ? series[index] : known[index]) is { } value)
            {
                length += ShortestDigits.Write(value, line.AsSpan(length));
            }
            else
            {
                "null"u8.CopyTo(line.AsSpan(length));
                length += "null"u8.Length;
            }
        }

        length = Math.Max(length, 1);
        (line[0], line[length]) = ((byte)'[', (byte)']');
        json.WritePropertyName(name);
        json.WriteRawValue(line.AsSpan(0, length + 1), skipInputValidation: true);
        ArrayPool<byte>.Shared.Return(line);
    }
}
