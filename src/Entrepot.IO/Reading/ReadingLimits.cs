using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Limits on a scenario's text, far above what anyone writes. Passing one ends the reading at once.</summary>
internal static class ReadingLimits
{
    public const int MostBytes = 1 << 20;
    public const int MostNesting = 16;
    public const int MostEntries = 1000;

    /// <summary>Reads no further than the limit, so that an endless stream is refused too.</summary>
    public static byte[] ReadAll(Stream stream, string source)
    {
        using MemoryStream content = new();
        byte[] buffer = new byte[4096];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            CheckSize(content.Length + count, source);
            content.Write(buffer, 0, count);
        }

        return content.ToArray();
    }

    public static void CheckSize(long size, string source) =>
        Check(size <= MostBytes, new Origin(source), "the file is larger than the limit of 1 MiB");

    public static void CheckNesting(int depth, Origin origin) =>
        Check(depth <= MostNesting, origin, $"tables and lists are nested deeper than the limit of {MostNesting}");

    public static void CheckEntries(int count, Origin origin) =>
        Check(count <= MostEntries, origin, $"the file has more than the limit of {Words.Count(MostEntries)} entries");

    private static void Check(bool isWithin, Origin origin, string problem)
    {
        if (!isWithin)
        {
            throw new ScenarioException(new Mistake(origin, $"{problem}. Is it a scenario?"));
        }
    }
}
