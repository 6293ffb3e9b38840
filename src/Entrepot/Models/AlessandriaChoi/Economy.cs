using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The parameters that both countries share, as the equations read them, and the lasting policy.</summary>
internal sealed class Economy(ParameterValues values)
{
    public double DiscountFactor { get; } = values[Parameters.DiscountFactor];

    public double RiskAversion { get; } = values[Parameters.RiskAversion];

    public double Elasticity { get; } = values[Parameters.Elasticity];

    public double TradableShare { get; } = values[Parameters.TradableShare];

    public double CapitalShare { get; } = values[Parameters.CapitalShare];

    public double MaterialsShare { get; } = values[Parameters.MaterialsShare];

    public double Depreciation { get; } = values[Parameters.Depreciation];

    public double EntryAdjustment { get; } = values[Parameters.EntryAdjustment];

    public double EntryCapacity { get; } = values[Parameters.EntryCapacity];

    public bool HasBond { get; } = values[Parameters.BondTrading] == 1;

    public double BondFee { get; } = values[Parameters.BondFee];

    public Productivity Productivity { get; } = new(values);

    public PriceLevel PriceLevel { get; } = new(values);

    public WorldPolicy Policy { get; } = new(values);

    public ParameterValues Values => values;

    public double Markup => Elasticity / (Elasticity - 1);

    public bool HasCapital => CapitalShare > 0;

    public bool HasEqualCountries { get; } = WorldPolicy.TreatsCountriesAlike(values);
}
