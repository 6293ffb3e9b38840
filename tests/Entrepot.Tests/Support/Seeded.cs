using CsCheck;

namespace Entrepot.Tests.Support;

/// <summary>Property tests that meet the same cases in every run.</summary>
internal static class Seeded
{
    /// <summary>CsCheck's own seed fixes only a sample's first case, so each case is a sample of its own.</summary>
    public static void Check<T>(this Gen<T> cases, int count, Action<T> property)
    {
        for (ulong index = 1; index <= (ulong)count; index++)
        {
            cases.Sample(property, seed: new PCG(1, index * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
