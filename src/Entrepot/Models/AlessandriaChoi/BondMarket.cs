namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Lending between the countries along a path, in a one-year bond that promises home's final good.</summary>
/// <remarks>
/// Both households' Euler equations for the bond turn on Z = o w / w*, what a unit of currency is worth to home
/// relative to foreign. With a fee its growth gives the assets; without one it is constant.
/// </remarks>
internal sealed class BondMarket(
    CountryYear expected, WorldSteadyState final, IReadOnlyList<CountryYear> home, IReadOnlyList<CountryYear> foreign)
{
    /// <summary>Assets carry a rounding error of 1/φ, so below this fee their equation is scaled down.</summary>
    private const double SmallFee = 1e-4;

    private readonly double fee = final.Economy.BondFee;
    private readonly double finalRatio = Equilibrium.LogUtilityRatio(final.Home.Year, final.Foreign.Year);

    /// <summary>The share of the debts from before the path that falls due in its first year.</summary>
    public double InheritedShare { get; set; }

    /// <summary>The name of the equation that <see cref="Error"/> measures.</summary>
    public string EquationName => fee > 0 ? "the balance of payments" : "the Euler equation for the bond";

    /// <summary>Sets every year's assets and repayments, once both countries are swept.</summary>
    public void Settle()
    {
        if (fee > 0)
        {
            LendAtAFee();
        }
        else
        {
            LendFreely();
        }

        // What was promised is goods, so its value in wages moves with the news.
        home[0].Repayment = expected.Repayment == 0
            ? 0
            : InheritedShare * expected.Repayment * Math.Exp(expected.LogWage - home[0].LogWage);
        for (int year = 0; year < home.Count; year++)
        {
            double relativeWage = Equilibrium.RelativeWage(home[year], foreign[year]);
            foreign[year].Assets = -home[year].Assets / relativeWage;
            foreign[year].Repayment = -home[year].Repayment / relativeWage;
        }
    }

    /// <summary>The error in the equation that takes the place of balanced trade in a year, counted from 0.</summary>
    public double Error(int year) => fee > 0
        ? Math.Min(1, fee / SmallFee) * Equilibrium.BalanceOfPayments(home[year], foreign[year])
        : LogRatio(year) - finalRatio;

    /// <summary>1 + φ A/Y = q I' at home and 1 - φ A/(o Y*) = q I' Z/Z' abroad, solved for A and I'.</summary>
    private void LendAtAFee()
    {
        double ratio = LogRatio(0);
        for (int year = 0; year < home.Count; year++)
        {
            double nextRatio = year + 1 < home.Count ? LogRatio(year + 1) : finalRatio;
            double growth = Math.Exp(nextRatio - ratio), output = home[year].Spending.Output;
            double foreignOutput = Equilibrium.RelativeWage(home[year], foreign[year]) * foreign[year].Spending.Output;
            double assets = home[year].Assets = (growth - 1) / (fee * ((1 / output) + (growth / foreignOutput)));
            if (year + 1 < home.Count)
            {
                home[year + 1].Repayment = assets * (1 + (fee * assets / output)) / Discount(year);
            }

            ratio = nextRatio;
        }
    }

    /// <summary>Assets are the present value of later deficits. Summed forward, their errors would compound.</summary>
    private void LendFreely()
    {
        for (int year = home.Count - 1; year >= 0; year--)
        {
            home[year].Assets = Discount(year) * After(year).Repayment;
            home[year].Repayment = home[year].Assets - home[year].Spending.NetExports;
        }
    }

    private CountryYear After(int year) => year + 1 < home.Count ? home[year + 1] : final.Home.Year;

    /// <summary>Home's q = β w' / w.</summary>
    private double Discount(int year) =>
        final.Economy.DiscountFactor * Math.Exp(After(year).LogWageUtility - home[year].LogWageUtility);

    private double LogRatio(int year) => Equilibrium.LogUtilityRatio(home[year], foreign[year]);
}
