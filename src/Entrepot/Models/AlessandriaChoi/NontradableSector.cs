using System.Numerics.Tensors;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Non-tradable plants along a path.</summary>
/// <remarks>
/// They choose nothing after entry, so every cohort ages alike. Their totals and their value (12) are then sums over
/// cohorts of fixed age profiles, and a sweep needs no distribution for them.
/// </remarks>
internal sealed class NontradableSector
{
    private readonly int periods;

    // What is left in each year of the plants of year 1.
    private readonly double[] firstFirms;
    private readonly double[] firstSize;

    // One entrant by age. The first two run from the oldest to the youngest, to line up with past entry.
    private readonly double[] firmsByAge;
    private readonly double[] sizeByAge;
    private readonly double[] discountedSize;

    /// <summary>The present value, at entry, of an entrant's size from each age on.</summary>
    private readonly double[] remainingSize;

    private readonly double[] entrants;
    private readonly double[] profitUtility;

    public NontradableSector(PlantProcess process, double discountFactor, double[] firstPlants, int periods)
    {
        this.periods = periods;
        (firstFirms, firstSize, firmsByAge, sizeByAge) = (ByYear(), ByYear(), ByYear(), ByYear());
        (discountedSize, remainingSize, entrants, profitUtility) = (ByYear(), ByYear(), ByYear(), ByYear());

        double[] first = [.. firstPlants], cohort = [.. process.Entrants];
        double[] nextFirst = process.NewArray(), nextCohort = process.NewArray();
        double discount = discountFactor;
        for (int age = 0; age < periods; age++, discount *= discountFactor)
        {
            double size = TensorPrimitives.Dot(cohort, process.Size);
            (firstFirms[age], firstSize[age]) = (TensorPrimitives.Sum(first), TensorPrimitives.Dot(first, process.Size));
            (firmsByAge[^(age + 1)], sizeByAge[^(age + 1)]) = (TensorPrimitives.Sum(cohort), size);
            discountedSize[age] = discount * size;
            remainingSize[age] = discount * TensorPrimitives.Dot(cohort, process.LifetimeSize);

            process.Motion.Multiply(first, cohort, nextFirst, nextCohort);
            (first, nextFirst, cohort, nextCohort) = (nextFirst, first, nextCohort, cohort);
        }

        double[] ByYear() => new double[periods];
    }

    /// <summary>The mass and total size of plants in a year, counted from 0, given the entry recorded before it.</summary>
    public (double Firms, double Size) Totals(int year) => (
        firstFirms[year] + TensorPrimitives.Dot(entrants.AsSpan(0, year), firmsByAge.AsSpan(periods - year)),
        firstSize[year] + TensorPrimitives.Dot(entrants.AsSpan(0, year), sizeByAge.AsSpan(periods - year)));

    /// <summary>Records a year's entry, and its profit b_N w in units of the final steady state's w.</summary>
    public void Record(int year, double entry, double profit) => (entrants[year], profitUtility[year]) = (entry, profit);

    /// <summary>The value of entering in a year, in the same units, once all years are recorded.</summary>
    /// <param name="year">The year of entry, counted from 0.</param>
    /// <param name="finalProfit">b_N after the horizon.</param>
    public double EntrantValue(int year, double finalProfit)
    {
        int yearsLeft = periods - 1 - year;
        return TensorPrimitives.Dot(profitUtility.AsSpan(year + 1), discountedSize.AsSpan(0, yearsLeft))
            + (finalProfit * remainingSize[yearsLeft]);
    }
}
