using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Entrepot.Cli;

/// <summary>Asks Linux to back the start of the heap with huge pages.</summary>
/// <remarks>
/// In a virtual machine the first touch of a page can take 10 µs, which adds up to half of a short solve. The collector
/// reserves one vast, aligned range and opens it 64 KiB at a time, too little for a huge page. This opens its first
/// regions at once. Nothing is written, and if the system declines, the program is only slower.
/// </remarks>
internal static partial class HugePages
{
    private const nuint Page = 2 << 20;

    /// <summary>The first young region, the first one for large objects, and the young ones that follow.</summary>
    private const nuint Opened = 32 * Page;

    /// <summary>In a smaller range, as under a tight limit on memory, those regions might reach past its end.</summary>
    private const long SmallestRange = 256 << 20;

    private const int ReadAndWrite = 3;
    private const int PreferHuge = 14;
    private const int IncludeInDumps = 17;
    private const int CollapseNow = 25;

    public static void Request()
    {
        // Only the native program is sure to start with a new heap, and to have the collector that it was built with.
        if (!OperatingSystem.IsLinux() || RuntimeFeature.IsDynamicCodeSupported || !Environment.Is64BitProcess
            || GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is not >= SmallestRange)
        {
            return;
        }

        GCHandle newest = GCHandle.Alloc(new byte[1], GCHandleType.Pinned);
        nuint start = (nuint)newest.AddrOfPinnedObject() & ~(Page - 1);
        newest.Free();

        // The collector marks what it has opened for core dumps. The rest must match, or the two stay apart.
        if (Advise(start, Opened, PreferHuge) == 0
            && Advise(start, Opened, IncludeInDumps) == 0
            && Protect(start, Opened, ReadAndWrite) == 0)
        {
            _ = Advise(start, Page, CollapseNow);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint start, nuint length, int advice);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(nuint start, nuint length, int access);
}
