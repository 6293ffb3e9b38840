using Entrepot.IO;
using Entrepot.IO.Panels;
using Entrepot.Panels;

namespace Entrepot.Tests.Panels;

/// <summary>Seeded mutations of a file.</summary>
internal static class Damage
{
    private const long MostBytesAllocated = 50_000_000;

    private static readonly ReadingPlan Plan = ReadingPlan.Of(
        new() { Id = "plant", Year = "year", Revenue = "sales", Employment = "workers", Exports = "exports" });

    /// <summary>Asserts that each damaged copy is read or refused with a message, in little memory.</summary>
    public static void AssertHandled(byte[] whole, int copies, params byte[] telling)
    {
        Random random = new(whole.Length);
        int[] used = [.. Enumerable.Range(0, whole.Length).Where(index => whole[index] != 0)];
        int refused = 0;
        for (int copy = 0; copy < copies; copy++)
        {
            byte[] file = [.. whole];
            for (int count = random.Next(1, 4); count > 0; count--)
            {
                // Most of a small binary file is padding, so damage goes near the bytes that are in use.
                int index = Math.Min(used[random.Next(used.Length)] + random.Next(4), file.Length - 1);
                file[index] = random.Next(2) == 0 ? telling[random.Next(telling.Length)] : (byte)random.Next(256);
            }

            long before = GC.GetAllocatedBytesForCurrentThread();
            Exception? failure = Record.Exception(() =>
                PanelMoments.Of(PanelFile.Read(new MemoryStream(file), "damaged", Plan)));
            Assert.True(failure is null or PanelException, $"Copy {copy}: {failure}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, copies);
    }
}
