using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The whole economy's accounts, which follow in closed form from the market and the mean firm.</summary>
internal sealed record Aggregates(Economy Economy, Market Market, FirmMeans Mean, double EntryValue)
{
    /// <summary>The names of the <see cref="Conditions"/>.</summary>
    public static IReadOnlyList<string> ConditionNames { get; } =
        ["free entry", "workers' indifference between sectors", "trade balance"];

    /// <summary>(N): the mass of firms at which industrial goods take their share of income.</summary>
    public double Firms => Economy.IndustrialShare * Economy.Labor
        / (Spending - (Economy.IndustrialShare
            * (Spending - Mean.Costs - Mean.Size - ((1 - Economy.HomeProduction) * Idle))));

    public double Unemployed => Firms * Idle;

    public double IndustrialEmployment => Firms * Mean.Size;

    public double ServiceEmployment => Economy.Labor - IndustrialEmployment - Unemployed;

    /// <summary>Services made, in the market and at home.</summary>
    public double Services => ServiceEmployment + (Economy.HomeProduction * Unemployed);

    public double TariffRevenue => Economy.Tariff * Firms * Mean.Exports;

    public double Income => Services + (Firms * (Mean.Revenue - Mean.Costs)) + TariffRevenue;

    public double Vacancies => Firms * Mean.Hires / Market.FillingRate;

    /// <summary>ln P, from D = γ I P^(σ-1).</summary>
    public double LogPriceIndex =>
        (Market.LogDemand - Math.Log(Economy.IndustrialShare * Income)) / (Economy.Elasticity - 1);

    /// <summary>P^γ.</summary>
    public double CostOfLiving => Math.Exp(Economy.IndustrialShare * LogPriceIndex);

    public double Consumption => Income / CostOfLiving;

    /// <summary>Job seekers left unmatched, per firm.</summary>
    private double Idle => Mean.Hires / Market.JobFindingOdds;

    /// <summary>Spending on industrial goods, per firm. Imports equal exports, and bear the tariff.</summary>
    private double Spending => Mean.Revenue + (Economy.Tariff * Mean.Exports);

    /// <summary>(E). An entrant loses at most a year's outlay, so with that added its value has a log.</summary>
    public static double FreeEntry(Economy economy, double entryValue)
    {
        double worstLoss = economy.DiscountFactor * economy.SmallestOutlay;
        return Math.Log((entryValue + worstLoss) / (economy.EntryCost + worstLoss));
    }

    /// <summary>The equations that the solver imposes, in logarithms: (E), (U) and, in a small economy, (T).</summary>
    public double[] Conditions()
    {
        double entry = FreeEntry(Economy, EntryValue);
        double search = Math.Log(Market.JobFindingOdds * Mean.JobRent / (1 - Economy.HomeProduction));
        return Economy.Openness == Openness.Small
            ? [entry, search, Math.Log(Firms * Mean.Exports) - Market.LogImports]
            : [entry, search];
    }

    /// <summary>The equations that it never imposes.</summary>
    public IEnumerable<Residual> Identities(string stage)
    {
        double serviceDemand = ((1 - Economy.IndustrialShare) * Income) + (Firms * Mean.Costs);
        yield return new Residual("the market for services", (serviceDemand / Services) - 1, stage);
        yield return new Residual("the balance of job flows", (Mean.Destroyed - Mean.Hires) / Mean.Size, stage);

        double seekers = Unemployed + (Firms * Mean.Destroyed), curvature = Economy.MatchingCurvature;
        (double few, double many) = (Math.Min(seekers, Vacancies), Math.Max(seekers, Vacancies));
        double matches = few / Math.Pow(1 + Math.Pow(few / many, curvature), 1 / curvature);
        yield return new Residual(
            "the matching function", (matches - (Firms * Mean.Hires)) / IndustrialEmployment, stage);

        double spending = Economy.IndustrialShare * Income;
        yield return new Residual("the price index", (SalesAtFirmsPrices() / spending) - 1, stage);
    }

    /// <summary>D times the sum of p^(1-σ) over the varieties on sale, each p read off the demand curve.</summary>
    private double SalesAtFirmsPrices()
    {
        // Selling a part x of its output in a market like home's earns a firm x^a R₀.
        double intensity = Market.ExportIntensity, power = Economy.OutputElasticity;
        double exporters = Firms * Mean.ExporterRevenue / (1 + Market.ExportPremium);
        double imports = Economy.Openness == Openness.Small
            ? (1 + Economy.Tariff) * Math.Exp(Market.LogImports)
            : exporters * Math.Pow(intensity / Economy.Iceberg, power);
        return (Firms * Mean.NonExporterRevenue) + (exporters * Math.Pow(1 - intensity, power)) + imports;
    }
}
