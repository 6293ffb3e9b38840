using System.Numerics;
using System.Numerics.Tensors;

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

    private readonly int width;
    private readonly Fourier fourier;
    private readonly Complex[] inverses;

    public ToeplitzPreconditioner(IPathSystem system, int threads)
    {
        width = system.Width;
        int probed = Math.Max(system.Periods, ShortestProbe);

        // The padding keeps the end of the path from wrapping round to its start.
        int length = (int)BitOperations.RoundUpToPowerOf2((uint)(probed * 3 / 2));
        fourier = new Fourier(length, width);
        inverses = new Complex[fourier.Frequencies * width * width];

        double[][] responses = Probe(system, probed, length, threads);
        for (int unknown = 0; unknown < width; unknown++)
        {
            fourier.Forward(responses[unknown], width);
            for (int frequency = 0; frequency < fourier.Frequencies; frequency++)
            {
                for (int equation = 0, at = frequency * fourier.Width; equation < width; equation++, at++)
                {
                    Block(frequency)[(equation * width) + unknown] = new Complex(
                        fourier.Real[at], fourier.Imaginary[at]);
                }
            }
        }

        for (int frequency = 0; frequency < fourier.Frequencies; frequency++)
        {
            ComplexInverse.Invert(Block(frequency), width);
        }
    }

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

    /// <summary>The response of all equations to each unknown, by lag; leads wrap round to the end.</summary>
    private static double[][] Probe(IPathSystem system, int periods, int length, int threads)
    {
        int width = system.Width, nudged = periods / 2 * width, workers = Math.Min(threads, width);
        double[][] responses = new double[width][];
        Workers.Run(workers, worker =>
        {
            IPathSystem probed = worker == 0 && periods == system.Periods ? system : system.WithPeriods(periods);
            probed.Disturb(0);
            double[] unknowns = new double[periods * width], residuals = new double[periods * width];
            for (int unknown = worker; unknown < width; unknown += workers)
            {
                unknowns[nudged + unknown] = Nudge;
                probed.Sweep(unknowns, residuals);
                unknowns[nudged + unknown] = 0;

                double[] response = responses[unknown] = new double[length * width];
                TensorPrimitives.Divide(residuals.AsSpan(nudged), Nudge, response);
                TensorPrimitives.Divide(residuals.AsSpan(0, nudged), Nudge, response.AsSpan(^nudged));
            }
        });
        return responses;
    }

    private Span<Complex> Block(int frequency) => inverses.AsSpan(frequency * width * width, width * width);
}
