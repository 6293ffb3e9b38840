using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Entrepot.Cli;

/// <summary>Asks Linux to back the start of the heap with huge pages.</summary>
/// <remarks>
/// In a virtual machine the first touch of a page can take 10 µs, which adds up to half of a short solve. The collector
/// reserves one vast, aligned range and opens it 64 KiB at a time, too little for a huge page. This opens its first
/// region at once. Nothing is written, and if the system declines, the program is only slower.
/// </remarks>
internal static partial class HugePages
{
    private const nuint Page = 2 << 20;
    private const nuint Region = 2 * Page;
    private const int ReadAndWrite = 3;
    private const int PreferHuge = 14;
    private const int IncludeInDumps = 17;
    private const int CollapseNow = 25;

    public static void Request()
    {
        // Only the native program is sure to start with a new heap, and to have the collector that it was built with.
        if (!OperatingSystem.IsLinux() || RuntimeFeature.IsDynamicCodeSupported || !Environment.Is64BitProcess
            || GC.GetConfigurationVariables().GetValueOrDefault("GCRegionSize") is not long)
        {
            return;
        }

        GCHandle newest = GCHandle.Alloc(new byte[1], GCHandleType.Pinned);
        nuint start = (nuint)newest.AddrOfPinnedObject() & ~(Page - 1);
        newest.Free();

        // The collector marks what it has opened for core dumps. The rest must match, or the two stay apart.
        if (Advise(start, Region, PreferHuge) == 0
            && Advise(start, Region, IncludeInDumps) == 0
            && Protect(start, Region, ReadAndWrite) == 0)
        {
            _ = Advise(start, Page, CollapseNow);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint start, nuint length, int advice);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(nuint start, nuint length, int access);
}
