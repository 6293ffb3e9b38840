using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>One country's parameters, converted from years to periods.</summary>
internal sealed class Economy
{
    public Economy(ParameterValues values, Country country)
    {
        double Given(Parameter parameter) => values[parameter, country];

        PeriodsPerYear = (int)Given(Parameters.PeriodsPerYear);
        AnnualDiscount = Given(Parameters.DiscountFactor);
        Discount = Math.Pow(AnnualDiscount, 1.0 / PeriodsPerYear);
        RiskAversion = Given(Parameters.RiskAversion);
        Elasticity = Given(Parameters.Elasticity);
        Subsidy = Given(Parameters.ProductionSubsidy);
        Markup = Elasticity / ((Elasticity - 1) * Subsidy);
        LaborShare = Given(Parameters.ResearchLaborShare);
        GoodsPerResearchWage = (1 - LaborShare) / LaborShare;
        LogResearchCost = -Math.Log(Math.Pow(LaborShare, LaborShare) * Math.Pow(1 - LaborShare, 1 - LaborShare));
        Labor = Given(Parameters.Labor);
        EntryCost = PeriodsPerYear * Given(Parameters.EntryCost);
        OperatingCost = Given(Parameters.OperatingCost);
        ExportCost = Given(Parameters.ExportFixedCost);
        Iceberg = Given(Parameters.Iceberg);
        Survival = Math.Pow(1 - Given(Parameters.DeathRate), 1.0 / PeriodsPerYear);
        Step = Given(Parameters.ShockSd) / Math.Sqrt(PeriodsPerYear);
        (Rise, Fall) = (Survival * Math.Exp(Step), Survival * Math.Exp(-Step));
        Curvature = 2 * Step * PeriodsPerYear * Given(Parameters.InnovationCurvature);

        // (M6)
        double decay = Math.Exp((Given(Parameters.TailSlope) - 1) * Step);
        TargetSuccess = ((decay / Survival) - (decay * decay)) / (1 - (decay * decay));
        GivenInnovation = Given(Parameters.ExogenousInnovation) == 1 ? Innovation.Exogenous(TargetSuccess)
            : values.Find(Parameters.LogInnovationCost, country) is { } logCost ? Innovation.Chosen(Curvature, logCost)
            : null;
    }

    /// <summary>n, which is also the time that entry takes.</summary>
    public int PeriodsPerYear { get; }

    /// <summary>β^n.</summary>
    public double AnnualDiscount { get; }

    /// <summary>β.</summary>
    public double Discount { get; }

    /// <summary>σ.</summary>
    public double RiskAversion { get; }

    /// <summary>ρ.</summary>
    public double Elasticity { get; }

    /// <summary>τ.</summary>
    public double Subsidy { get; }

    /// <summary>μ, net of the subsidy.</summary>
    public double Markup { get; }

    /// <summary>λ.</summary>
    public double LaborShare { get; }

    /// <summary>(1-λ)/λ: what research spends on final goods for each unit that it spends on labor.</summary>
    public double GoodsPerResearchWage { get; }

    /// <summary>ln κ. A research good costs κ w^λ.</summary>
    public double LogResearchCost { get; }

    /// <summary>L.</summary>
    public double Labor { get; }

    /// <summary>n_e: all that an entrant pays.</summary>
    public double EntryCost { get; }

    /// <summary>n_f.</summary>
    public double OperatingCost { get; }

    /// <summary>n_x.</summary>
    public double ExportCost { get; }

    /// <summary>D.</summary>
    public double Iceberg { get; }

    /// <summary>1-δ.</summary>
    public double Survival { get; }

    /// <summary>s, the appendix's Δz.</summary>
    public double Step { get; }

    /// <summary>(1-δ) exp(s): what a success does to a firm's expected size.</summary>
    public double Rise { get; }

    /// <summary>(1-δ) exp(-s): what a failure does to it.</summary>
    public double Fall { get; }

    /// <summary>b.</summary>
    public double Curvature { get; }

    /// <summary>The chance of success with which large firms have the slope <c>tail_slope</c>.</summary>
    public double TargetSuccess { get; }

    /// <summary>Null if the cost of innovation is left to be calibrated.</summary>
    public Innovation? GivenInnovation { get; }

    /// <summary>e: an exporter's sales abroad over its sales at home, given the log size of its market there.</summary>
    public double Reach(double logMarketSize) => Math.Exp(logMarketSize + ((1 - Elasticity) * Math.Log(Iceberg)));

    /// <summary>g: the factor by which the total size of firms with this chance of success grows.</summary>
    public double Growth(double success) => Fall + (success * (Rise - Fall));

    /// <summary>ω: the price of the research good, in final goods.</summary>
    public double ResearchPrice(double logWage) => Math.Exp(LogResearchCost + (LaborShare * logWage));
}
