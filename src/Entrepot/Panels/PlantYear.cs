using System.Runtime.InteropServices;

namespace Entrepot.Panels;

/// <summary>An active row of a plant. An unknown value is NaN, which fails every comparison.</summary>
/// <remarks>It is packed, because touching fresh memory is the largest cost of reading a panel.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct PlantYear(short Year, double Revenue, double Employment, double Exports)
{
    public bool KnowsEmployment => Employment >= 0;

    public bool KnowsExports => Exports >= 0;

    public bool IsExporter => Exports > 0;

    /// <summary>x, exports over revenue.</summary>
    public double ExportShare => Math.Min(Exports / Revenue, 1);

    /// <summary>Employment as it is compared with a threshold, since exp(ln 20) can fall below 20.</summary>
    public double Size => Employment * (1 + 1e-6);
}
