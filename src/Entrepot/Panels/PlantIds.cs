using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>Numbers the plants as their ids come, and then puts them in an order that only the ids decide.</summary>
internal sealed class PlantIds
{
    /// <summary>The letters from à to ÿ without their accents.</summary>
    private const string Unaccented = "aaaaaaæceeeeiiiiðnooooo÷øuuuuyþy";

    private readonly List<string> ids = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> numbers =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    private int latest = -1;

    public string this[int plant] => ids[plant];

    public int NumberOf(ReadOnlySpan<char> id)
    {
        // A plant's rows usually come together.
        if ((latest < 0 || !id.SequenceEqual(ids[latest])) && !numbers.TryGetValue(id, out latest))
        {
            latest = ids.Count;
            ids.Add(id.ToString());
            numbers.Dictionary.Add(ids[latest], latest);
        }

        return latest;
    }

    /// <summary>
    /// The plants in an order in which sums round alike however the rows came. Hashes sort several times faster than
    /// text, and these also bring together ids that may be one plant typed in two ways.
    /// </summary>
    public (int[] Order, string? Warning) Sort()
    {
        int[] order = [.. Enumerable.Range(0, ids.Count)];
        ulong[] hashes = [.. ids.Select(LooseHash)];
        Array.Sort(hashes, order);
        string? warning = null;
        for (int start = 0, end = 1; end <= order.Length; end++)
        {
            if (end < order.Length && hashes[end] == hashes[start])
            {
                continue;
            }

            if (end - start > 1)
            {
                order.AsSpan(start..end).Sort((left, right) => string.CompareOrdinal(ids[left], ids[right]));
                warning ??= $"Some ids look alike, such as {Words.Quote(ids[order[start]])} and "
                    + $"{Words.Quote(ids[order[start + 1]])}. They count as different plants; if they are one, "
                    + "spell them in one way.";
            }

            start = end;
        }

        return (order, warning);
    }

    /// <summary>FNV-1a of an id without its case, its accents, leading zeros or "#", and a last "." or ".0".</summary>
    private static ulong LooseHash(string id)
    {
        ulong hash = 14695981039346656037;
        ReadOnlySpan<char> bare = id.AsSpan().TrimStart("# 0");
        foreach (char given in bare is [.. var stem, '.', '0'] ? stem : bare.TrimEnd('.'))
        {
            char letter = char.ToLowerInvariant(given is >= '！' and <= '～' ? (char)(given - '！' + '!') : given);
            if (letter is not (>= '\u0300' and <= '\u036F'))
            {
                hash = (hash ^ (letter is >= 'à' and <= 'ÿ' ? Unaccented[letter - 'à'] : letter)) * 1099511628211;
            }
        }

        return hash;
    }
}
