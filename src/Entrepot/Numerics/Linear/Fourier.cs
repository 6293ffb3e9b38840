using System.Numerics;

namespace Entrepot.Numerics.Linear;

/// <summary>Fast Fourier transforms of several real sequences at once, of a length that is a power of two.</summary>
/// <remarks>
/// Arrays hold one row for each index and one column for each sequence, so a butterfly acts on whole SIMD vectors.
/// A transform allocates nothing; the benchmarks compare it with MathNet's.
/// </remarks>
internal sealed class Fourier
{
    private readonly int half;
    private readonly int vectors;
    private readonly Complex[] roots;
    private readonly int[] reversed;

    public Fourier(int length, int sequences)
    {
        half = length / 2;
        Width = Lanes.Padded(sequences);
        vectors = Width / Vector<double>.Count;
        Real = new double[Frequencies * Width];
        Imaginary = new double[Frequencies * Width];
        roots = new Complex[half];
        reversed = new int[half];
        for (int index = 0; index < half; index++)
        {
            (double sine, double cosine) = Math.SinCos(-Math.PI * index / half);
            roots[index] = new Complex(cosine, sine);
            reversed[index] = (reversed[index >> 1] >> 1) | ((index & 1) * (half >> 1));
        }
    }

    /// <summary>The length of a row: the number of sequences, padded.</summary>
    public int Width { get; }

    /// <summary>The frequencies from 0 to π. The others are their conjugates.</summary>
    public int Frequencies => half + 1;

    /// <summary>The real parts of the spectrum, a row for each frequency.</summary>
    public double[] Real { get; }

    /// <summary>The imaginary parts of the spectrum, a row for each frequency.</summary>
    public double[] Imaginary { get; }

    /// <summary>Sets the spectrum to that of <paramref name="rows"/> followed by zeros.</summary>
    public void Forward(ReadOnlySpan<double> rows, int sequences)
    {
        // Even rows become the real parts and odd rows the imaginary parts of a sequence half as long.
        Array.Clear(Real);
        Array.Clear(Imaginary);
        for (int row = 0; row < rows.Length / sequences; row++)
        {
            rows.Slice(row * sequences, sequences).CopyTo(Part(row).AsSpan(row / 2 * Width));
        }

        Transform(Real, Imaginary);
        Real.AsSpan(0, Width).CopyTo(Real.AsSpan(half * Width));
        Imaginary.AsSpan(0, Width).CopyTo(Imaginary.AsSpan(half * Width));
        Untangle(direction: 1, scale: 0.5);
    }

    /// <summary>Writes the first rows of the sequences that have the current spectrum, which is used up.</summary>
    public void Inverse(Span<double> rows, int sequences)
    {
        Untangle(direction: -1, scale: 0.5 / half);

        // Swapping real and imaginary parts turns the transform into its inverse.
        Transform(Imaginary, Real);
        for (int row = 0; row < rows.Length / sequences; row++)
        {
            Part(row).AsSpan(row / 2 * Width, sequences).CopyTo(rows[(row * sequences)..]);
        }
    }

    private double[] Part(int row) => row % 2 == 0 ? Real : Imaginary;

    /// <summary>The complex transform of half the length, in place, by radix-2 butterflies.</summary>
    private void Transform(double[] realParts, double[] imaginaryParts)
    {
        Span<Vector<double>> real = Lanes.Of(realParts), imaginary = Lanes.Of(imaginaryParts);
        for (int row = 0; row < half; row++)
        {
            for (int lane = 0; lane < vectors && row < reversed[row]; lane++)
            {
                int here = (row * vectors) + lane, there = (reversed[row] * vectors) + lane;
                (real[here], real[there]) = (real[there], real[here]);
                (imaginary[here], imaginary[there]) = (imaginary[there], imaginary[here]);
            }
        }

        for (int span = 1; span < half; span *= 2)
        {
            // Rows are visited in order, or a long transform would miss the cache at every butterfly.
            for (int first = 0, stride = half / span; first < half; first += 2 * span)
            {
                for (int row = first; row < first + span; row++)
                {
                    Complex root = roots[(row - first) * stride];
                    Vector<double> cosine = Vector.Create(root.Real), sine = Vector.Create(root.Imaginary);
                    for (int low = row * vectors, end = low + vectors; low < end; low++)
                    {
                        int high = low + (span * vectors);
                        Vector<double> x = (cosine * real[high]) - (sine * imaginary[high]);
                        Vector<double> y = (cosine * imaginary[high]) + (sine * real[high]);
                        (real[low], real[high]) = (real[low] + x, real[low] - x);
                        (imaginary[low], imaginary[high]) = (imaginary[low] + y, imaginary[low] - y);
                    }
                }
            }
        }
    }

    /// <summary>Goes from the spectrum of the packed sequence to that of the real one, or back.</summary>
    private void Untangle(int direction, double scale)
    {
        Span<Vector<double>> real = Lanes.Of(Real), imaginary = Lanes.Of(Imaginary);
        for (int frequency = 0; frequency <= half / 2; frequency++)
        {
            double cosine = direction * roots[frequency].Real, sine = roots[frequency].Imaginary;
            for (int lane = 0; lane < vectors; lane++)
            {
                int low = (frequency * vectors) + lane, high = ((half - frequency) * vectors) + lane;
                Vector<double> evenX = real[low] + real[high], evenY = imaginary[low] - imaginary[high];
                Vector<double> oddX = imaginary[low] + imaginary[high], oddY = real[high] - real[low];
                Vector<double> x = (cosine * oddX) - (sine * oddY), y = (cosine * oddY) + (sine * oddX);
                (real[low], imaginary[low]) = (scale * (evenX + x), scale * (y + evenY));
                (real[high], imaginary[high]) = (scale * (evenX - x), scale * (y - evenY));
            }
        }
    }
}
