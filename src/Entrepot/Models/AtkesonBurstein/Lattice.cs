using System.Numerics;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The log sizes z = k s that a firm can have, numbered from 1 to <see cref="Top"/>.</summary>
/// <remarks>
/// Arrays over it have two more places. Place 0 stays zero: a firm that falls so far exits. The last place,
/// <see cref="Tail"/>, holds all firms that have stepped past the top. They export, are too large to notice fixed
/// costs, and never come back.
/// </remarks>
internal sealed class Lattice
{
    /// <summary>The kernels need at least one whole SIMD vector of nodes.</summary>
    private const int FewestStepsUp = 8;

    public Lattice(double step, double zMin, double zMax)
        : this(step, 1 + (int)Math.Ceiling(-zMin / step), Math.Max(FewestStepsUp, (int)(zMax / step) + 1))
    {
    }

    private Lattice(double step, int entry, int stepsUp)
    {
        (Step, Entry, Top) = (step, entry, entry + stepsUp);
        FirmsPerSize = new double[Length];
        for (int node = 1; node <= Top; node++)
        {
            FirmsPerSize[node] = Math.Exp(-LogSize(node));
        }
    }

    /// <summary>The nodes in a SIMD vector. A kernel's last vector overlaps the one before it.</summary>
    public static nuint Stride => (nuint)Vector<double>.Count;

    public double Step { get; }

    /// <summary>The node of z = 0, where entrants start.</summary>
    public int Entry { get; }

    public int Top { get; }

    public int Tail => Top + 1;

    public int Length => Top + 2;

    /// <summary>exp(-z), and zero in the tail. It turns a cost for each firm into one for each unit of size.</summary>
    public double[] FirmsPerSize { get; }

    public double LogSize(int node) => (node - Entry) * Step;

    /// <summary>Where a log size lies among the nodes, kept between the first node and the tail.</summary>
    public double Position(double logSize) => Math.Clamp(Entry + (logSize / Step), 1, Tail);

    /// <summary>This lattice with twice as many nodes below the entrants'.</summary>
    public Lattice Deepened() => new(Step, 2 * Entry, Top - Entry);

    /// <summary>Moves an array here from a lattice with the same top.</summary>
    public double[] Adopt(ReadOnlySpan<double> shallower)
    {
        double[] adopted = new double[Length];
        shallower.CopyTo(adopted.AsSpan(Length - shallower.Length));
        return adopted;
    }
}
