using System.Numerics.Tensors;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Non-tradable plants along a path.</summary>
/// <remarks>
/// They choose nothing after entry, so every cohort ages alike. Their totals and their value (12) are then sums over
/// cohorts of fixed age profiles, and a sweep needs no distribution for them.
/// </remarks>
internal sealed class NontradableSector
{
    /// <summary>A cohort has died out when this share of its peak, in plants and in size, is left.</summary>
    private const double Negligible = 1e-18;

    private readonly int periods;

    /// <summary>The ages at which a cohort counts. It keeps a sweep's cost linear in a long horizon.</summary>
    private readonly int lifespan;

    // What is left in each year of the plants of year 1, if they are the origin's or the final steady state's.
    private readonly (double Firms, double Size)[] fromOrigin;
    private readonly (double Firms, double Size)[] fromFinal;

    // One entrant by age. The first two run from the oldest to the youngest, to line up with past entry.
    private readonly double[] firmsByAge;
    private readonly double[] sizeByAge;
    private readonly double[] discountedSize;

    /// <summary>The present value, at entry, of an entrant's size from each age on.</summary>
    private readonly double[] remainingSize;

    private readonly double[] entrants;
    private readonly double[] profitUtility;

    public NontradableSector(double[] originPlants, CountryYear final, int periods)
    {
        this.periods = periods;
        (fromOrigin, fromFinal) = (new (double, double)[periods], new (double, double)[periods]);
        (firmsByAge, sizeByAge, discountedSize) = (new double[periods], new double[periods], new double[periods]);
        (remainingSize, entrants, profitUtility) = (new double[periods], new double[periods], new double[periods]);

        PlantProcess process = final.Process;
        double[] old = [.. originPlants], cohort = [.. process.Entrants];
        double[] nextOld = process.NewArray(), nextCohort = process.NewArray();
        (double Firms, double Size) left = (final.NontradableFirms, final.NontradableSize);
        double discount = 1, peakSize = 0, steadyEntry = final.NontradableEntry.Entrants;
        for (int age = 0; age < periods; age++)
        {
            (double firms, double size) = (TensorPrimitives.Sum(cohort), TensorPrimitives.Dot(cohort, process.Size));
            peakSize = Math.Max(peakSize, size);
            lifespan = firms > Negligible || size > Negligible * peakSize ? age + 1 : lifespan;
            discount *= final.Economy.DiscountFactor;
            (firmsByAge[^(age + 1)], sizeByAge[^(age + 1)], discountedSize[age]) = (firms, size, discount * size);
            remainingSize[age] = discount * TensorPrimitives.Dot(cohort, process.LifetimeSize);
            fromOrigin[age] = (TensorPrimitives.Sum(old), TensorPrimitives.Dot(old, process.Size));

            // In a steady state, the old plants shrink by exactly what the new cohorts add.
            fromFinal[age] = left;
            left = (left.Firms - (steadyEntry * firms), left.Size - (steadyEntry * size));

            process.Moves.Move(old, cohort, nextOld, nextCohort);
            (old, nextOld, cohort, nextCohort) = (nextOld, old, nextCohort, cohort);
        }
    }

    /// <summary>
    /// The plants of year 1 lie this share of the way from the final steady state's to the origin's.
    /// </summary>
    public double OriginShare { get; set; }

    /// <summary>
    /// The mass and total size of plants in a year, counted from 0, given the entry recorded before it.
    /// </summary>
    public (double Firms, double Size) Totals(int year)
    {
        int ages = Math.Min(year, lifespan);
        ReadOnlySpan<double> entered = entrants.AsSpan(year - ages, ages);
        double oldFirms = double.Lerp(fromFinal[year].Firms, fromOrigin[year].Firms, OriginShare);
        double oldSize = double.Lerp(fromFinal[year].Size, fromOrigin[year].Size, OriginShare);
        return (
            oldFirms + TensorPrimitives.Dot(entered, firmsByAge.AsSpan(periods - ages)),
            oldSize + TensorPrimitives.Dot(entered, sizeByAge.AsSpan(periods - ages)));
    }

    /// <summary>Records a year's entry, and its profit b_N w in units of the final steady state's w.</summary>
    public void Record(int year, double entry, double profit) =>
        (entrants[year], profitUtility[year]) = (entry, profit);

    /// <summary>The value of entering in a year, in the same units, once all years are recorded.</summary>
    /// <param name="year">The year of entry, counted from 0.</param>
    /// <param name="finalProfit">b_N after the horizon.</param>
    public double EntrantValue(int year, double finalProfit)
    {
        int yearsLeft = periods - 1 - year, ages = Math.Min(yearsLeft, lifespan);
        return TensorPrimitives.Dot(profitUtility.AsSpan(year + 1, ages), discountedSize.AsSpan(0, ages))
            + (finalProfit * remainingSize[yearsLeft]);
    }
}
