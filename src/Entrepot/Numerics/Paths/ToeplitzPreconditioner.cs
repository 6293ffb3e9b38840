using System.Numerics;
using System.Numerics.Tensors;
using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Paths;

/// <summary>An approximate inverse of a path's Jacobian, found with one sweep for each unknown.</summary>
/// <remarks>
/// At the point of rest, and away from the ends, the Jacobian depends only on the distance between two periods: it is
/// block Toeplitz. The Fourier transform turns it into one small matrix for each frequency, and those are inverted.
/// </remarks>
internal sealed class ToeplitzPreconditioner
{
    private const double Nudge = 1e-6;

    /// <summary>Responses are followed for at least this long, however short the horizon.</summary>
    private const int ShortestProbe = 120;

    /// <summary>In radians, between neighbouring frequencies. A root on the unit circle gives π/2 or more.</summary>
    private const double SharpestSureTurn = 1.2;

    private readonly int width;
    private readonly Fourier fourier;
    private readonly Complex[] inverses;

    private ToeplitzPreconditioner(IPathSystem system, int probed, bool isCentred, int threads)
    {
        // The padding keeps the end of the path from wrapping round to its start.
        int length = (int)BitOperations.RoundUpToPowerOf2((uint)(Math.Max(probed, system.Periods) * 3 / 2));
        (width, fourier) = (system.Width, new Fourier(length, system.Width));
        inverses = new Complex[fourier.Frequencies * width * width];

        int workers = Math.Min(threads, width);
        Workers.Run(workers, worker => Probe(
            worker == 0 && probed == system.Periods ? system : system.WithPeriods(probed),
            worker == 0 ? fourier : new Fourier(length, width),
            isCentred,
            Enumerable.Range(0, width).Where(unknown => unknown % workers == worker)));

        double turned = 0, sharpest = 0, last = ComplexInverse.Invert(Block(0), width);
        for (int frequency = 1; frequency < fourier.Frequencies; frequency++)
        {
            double angle = ComplexInverse.Invert(Block(frequency), width);
            double turn = Math.IEEERemainder(angle - last, 2 * Math.PI);
            (turned, sharpest, last) = (turned + turn, Math.Max(sharpest, Math.Abs(turn)), angle);
        }

        (Winding, IsWindingSure) = ((int)Math.Round(turned / Math.PI), sharpest < SharpestSureTurn);
    }

    /// <summary>
    /// How often the determinant turns round zero as the frequency goes round the circle. This is Onatski's form of
    /// Blanchard and Kahn's count: below zero no path near the point of rest leads to it, and above zero many do.
    /// </summary>
    public int Winding { get; }

    /// <summary>False if noise, or a root too near the unit circle, may have upset that count.</summary>
    public bool IsWindingSure { get; }

    /// <summary>Follows responses for at most half the horizon each way, which is enough for most systems.</summary>
    public static ToeplitzPreconditioner Quick(IPathSystem system, int threads)
    {
        int periods = system is IStiffPathSystem stiff ? Math.Min(system.Periods, stiff.QuickProbe) : system.Periods;
        return new(system, Math.Max(periods, ShortestProbe), isCentred: false, threads);
    }

    /// <summary>Follows them until they fade. Cut short, they leave ripples that can swamp a weak one.</summary>
    public static ToeplitzPreconditioner Thorough(IStiffPathSystem system, int threads) =>
        new(system, Math.Max(2 * system.Memory, ShortestProbe), isCentred: true, threads);

    /// <summary>The change in the unknowns that would, near the point of rest, cause these residuals.</summary>
    public void Apply(ReadOnlySpan<double> residuals, Span<double> change)
    {
        fourier.Forward(residuals, width);
        Span<Complex> spectrum = stackalloc Complex[width];
        for (int frequency = 0; frequency < fourier.Frequencies; frequency++)
        {
            Span<double> real = fourier.Real.AsSpan(frequency * fourier.Width, width);
            Span<double> imaginary = fourier.Imaginary.AsSpan(frequency * fourier.Width, width);
            for (int equation = 0; equation < width; equation++)
            {
                spectrum[equation] = new Complex(real[equation], imaginary[equation]);
            }

            for (int unknown = 0; unknown < width; unknown++)
            {
                ReadOnlySpan<Complex> row = Block(frequency).Slice(unknown * width, width);
                Complex sum = 0;
                for (int equation = 0; equation < row.Length; equation++)
                {
                    sum += row[equation] * spectrum[equation];
                }

                (real[unknown], imaginary[unknown]) = (sum.Real, sum.Imaginary);
            }
        }

        fourier.Inverse(change, width);
    }

    /// <summary>Fills in some unknowns' columns: the spectrum of all equations' response to a nudge.</summary>
    /// <param name="system">A system for this thread alone.</param>
    /// <param name="transform">The same.</param>
    /// <param name="isCentred">Whether to nudge both ways, at twice the cost, and so cancel the errors at rest.</param>
    /// <param name="columns">The unknowns.</param>
    private void Probe(IPathSystem system, Fourier transform, bool isCentred, IEnumerable<int> columns)
    {
        int nudged = system.Periods / 2 * width;
        double[] unknowns = new double[system.Periods * width], residuals = new double[unknowns.Length];
        double[] opposite = isCentred ? new double[unknowns.Length] : [];
        double[] response = new double[2 * (transform.Frequencies - 1) * width];
        system.Disturb(0);
        foreach (int unknown in columns)
        {
            unknowns[nudged + unknown] = Nudge;
            system.Sweep(unknowns, residuals);
            if (isCentred)
            {
                unknowns[nudged + unknown] = -Nudge;
                system.Sweep(unknowns, opposite);
                TensorPrimitives.Subtract(residuals, opposite, residuals);
            }

            // Responses are laid out by lag; leads wrap round to the end.
            double distance = isCentred ? 2 * Nudge : Nudge;
            unknowns[nudged + unknown] = 0;
            TensorPrimitives.Divide(residuals.AsSpan(nudged), distance, response);
            TensorPrimitives.Divide(residuals.AsSpan(0, nudged), distance, response.AsSpan(^nudged));
            transform.Forward(response, width);
            for (int frequency = 0; frequency < transform.Frequencies; frequency++)
            {
                Span<Complex> block = Block(frequency);
                for (int equation = 0, at = frequency * transform.Width; equation < width; equation++, at++)
                {
                    block[(equation * width) + unknown] = new Complex(transform.Real[at], transform.Imaginary[at]);
                }
            }
        }
    }

    private Span<Complex> Block(int frequency) => inverses.AsSpan(frequency * width * width, width * width);
}
