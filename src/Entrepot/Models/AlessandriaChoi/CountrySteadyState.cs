using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>One country's steady state, given what its exporters earn abroad and how much it imports.</summary>
/// <remarks>
/// Costs are in labor, so free entry fixes profits without any price. Every mass and flow is then proportional to
/// entry, which the labor market gives by one division.
/// </remarks>
internal sealed class CountrySteadyState
{
    public CountrySteadyState(
        Economy economy, PlantProcess process, Policy policy, double reach, double importsPerExport, PlantValues? near)
    {
        StationaryPlants plants = new(economy, process, policy, reach, near);
        Values = plants.Values;
        Year = new CountryYear(economy, process, policy)
        {
            Choices = plants.Choices,
            Profit = plants.Profit,
            Reach = reach,
            ImportsPerExport = importsPerExport,
            TradableEntrantValue = economy.DiscountFactor * Values.OfEntrant(policy),
        };

        Populate(plants.PerEntrant, entrants: 1);
        Populate(plants.PerEntrant, entrants: policy.Labor / Equilibrium.LaborDemand(Year));
        Year.NontradableEntrantValue =
            economy.DiscountFactor
            * Year.NontradableProfit
            * TensorPrimitives.Dot(process.Entrants, process.LifetimeSize);
        AccumulateCapital();

        // The interest on assets, 1/β - 1, pays for the deficit.
        Year.Repayment = (Year.Spending.Imports - Year.Spending.Exports) / (1 - economy.DiscountFactor);
        Year.Assets = economy.DiscountFactor * Year.Repayment;
    }

    public CountryYear Year { get; }

    public PlantValues Values { get; }

    /// <summary>False if nothing is left to consume, so that this is no equilibrium.</summary>
    public bool IsViable { get; private set; }

    /// <summary>The masses of non-tradable plants by z.</summary>
    public double[] Nontradables => [.. Year.Process.PerEntrant.Select(mass => mass * Year.NontradableEntry.Entrants)];

    /// <summary>
    /// Puts the solution through the dynamic equations, which it should repeat, and through identities.
    /// </summary>
    public IEnumerable<Residual> Residuals(Country country, string when)
    {
        (PlantProcess process, Plants plants) = (Year.Process, Year.Plants);
        double[] errors = new double[Equilibrium.Count(Year.Economy)];
        Equilibrium.Errors(Year, Year, errors);

        PlantValues earlier = new(process);
        earlier.CopyFrom(Values);
        earlier.StepBack(
            new(Year.Economy, process, Year.Policy) { Profit = Year.Profit, Reach = Year.Reach },
            Year.Economy.DiscountFactor);
        double values = Math.Max(
            Residual.LargestRelativeGap(earlier.NonExporter, Values.NonExporter),
            Residual.LargestRelativeGap(earlier.ExporterPremium, Values.ExporterPremium));

        Plants later = new(process.Length);
        later.FollowFrom(Year, new Plants(process.Length));
        PlantTotals now = Year.Tradables, next = later.Total(process, Year.Choices);
        double masses = Residual.LargestRelativeGap(
            [now.Firms, now.Size, now.ExporterSize], [next.Firms, next.Size, next.ExporterSize]);
        double survivors =
            TensorPrimitives.Dot(process.Survival, plants.NonExporters)
            + TensorPrimitives.Dot(process.Survival, plants.Exporters);

        return
        [
            .. errors.Select((error, equation) => new Residual(Equilibrium.Name(equation, country), error, when)),
            new($"the plants' Bellman equation ({country.Name()})", values, when),
            new($"the plants' law of motion ({country.Name()})", masses, when),
            new(
                $"the balance of births and deaths ({country.Name()})",
                1 - ((survivors + Year.TradableEntry.Entrants) / now.Firms),
                when),
            new($"the household's budget ({country.Name()})", Equilibrium.HouseholdBudget(Year), when),
        ];
    }

    /// <summary>Sets the plants of both sectors, and all that they sell, for a given entry into tradables.</summary>
    private void Populate(Plants perEntrant, double entrants)
    {
        (Economy economy, PlantProcess process, Policy policy) = (Year.Economy, Year.Process, Year.Policy);
        TensorPrimitives.Multiply(perEntrant.NonExporters, entrants, Year.Plants.NonExporters);
        TensorPrimitives.Multiply(perEntrant.Exporters, entrants, Year.Plants.Exporters);
        Year.Tradables = Year.Plants.Total(process, Year.Choices);
        Year.TradableEntry = new Entry(entrants, policy.EntryCost);

        // Non-tradable plants enter until their profit falls to the one at which (27) holds.
        double profit =
            policy.EntryCost
            / (economy.DiscountFactor * TensorPrimitives.Dot(process.DiscountedPerEntrant, process.Size));
        Spending spending = new(economy, policy.Tariff, Year.Profit, Year.Reach, Year.ImportsPerExport, Year.Tradables);
        Year.NontradableSize = spending.Nontradables / (economy.Elasticity * profit);
        Year.NontradableEntry = new Entry(
            Year.NontradableSize / TensorPrimitives.Dot(process.PerEntrant, process.Size), policy.EntryCost);
        Year.NontradableFirms = Year.NontradableEntry.Entrants * TensorPrimitives.Sum(process.PerEntrant);
        Year.ClearGoodsMarkets();
    }

    /// <summary>Capital grows until its rental is 1/β - 1 + δ; consumption is what investment leaves.</summary>
    private void AccumulateCapital()
    {
        Economy economy = Year.Economy;
        double share = economy.CapitalShare, rental = (1 / economy.DiscountFactor) - 1 + economy.Depreciation;
        if (economy.HasCapital)
        {
            // R = c_N α (L_P / K)^(1-α).
            Year.LogCapitalUsed = Year.LogCapital =
                Math.Log(Year.Spending.ProductionLabor)
                + ((Year.LogFactorCost + Math.Log(share / rental)) / (1 - share));
        }

        Year.PayFactors();
        double consumption =
            Year.Spending.Final - (economy.Depreciation * share * Year.Spending.FactorPayments / rental);
        Year.LogWageUtility = Year.LogWage - (economy.RiskAversion * (Year.LogWage + Math.Log(consumption)));
        IsViable = !(consumption <= 0 || Year.Spending.Final <= 0 || Year.TradableEntry.Entrants <= 0);
    }
}
