using System.Numerics;
using System.Numerics.Tensors;
using Entrepot.Numerics;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The values of tradable plants by z, before the cost shock is drawn, in units of the wage.</summary>
internal sealed class PlantValues(PlantProcess process)
{
    private readonly double[] expected = process.NewArray();
    private readonly double[] gain = process.NewArray();
    private readonly double[] scratch = process.NewArray();

    private ChoicesNearRest? shortcut;

    /// <summary>V_0: the value of a plant that does not export this year.</summary>
    public double[] NonExporter { get; } = process.NewArray();

    /// <summary>V_1 - V_0. Kept apart, since near autarky it is far below the rounding error of either.</summary>
    public double[] ExporterPremium { get; } = process.NewArray();

    /// <summary>Values for a path that ends in a steady state, and so spends most of its years near it.</summary>
    public static PlantValues Near(CountrySteadyState rest)
    {
        PlantValues values = new(rest.Year.Process);
        values.CopyFrom(rest.Values);
        values.FindGain(rest.Year.Economy.DiscountFactor);
        values.shortcut = new ChoicesNearRest(rest.Year.Policy, [.. values.gain]);
        return values;
    }

    public void CopyFrom(PlantValues other)
    {
        other.NonExporter.CopyTo(NonExporter, 0);
        other.ExporterPremium.CopyTo(ExporterPremium, 0);
    }

    /// <summary>The expected value of a plant in its first year of production: the integral in (26).</summary>
    public double OfEntrant(Policy policyAtEntry) =>
        TensorPrimitives.Dot(process.Entrants, NonExporter)
        + (policyAtEntry.IsExportingFree ? TensorPrimitives.Dot(process.Entrants, ExporterPremium) : 0);

    /// <summary>The best choices of the year before these values: G = q S (V_1 - V_0), from (23) and (24).</summary>
    public void Choose(Policy policy, double discount, ExportChoices choices)
    {
        FindGain(discount);
        if (shortcut?.TryChoose(policy, gain, choices) != true)
        {
            choices.Choose(policy, gain, scratch);
        }
    }

    /// <summary>Equation (18): turns next year's values into this year's, and records this year's choices.</summary>
    /// <remarks>V_m = b a (1 + m r) + q S V_0' + p_m G - c_m.</remarks>
    public void StepBack(CountryYear year, double discount)
    {
        ExportChoices choices = year.Choices;
        Choose(year.Policy, discount, choices);

        Span<Vector<double>> size = Lanes.Of(process.Size), future = Lanes.Of(expected), exportGain = Lanes.Of(gain);
        Span<Vector<double>> start = Lanes.Of(choices.Start), startOutlay = Lanes.Of(choices.StartOutlay);
        Span<Vector<double>> stay = Lanes.Of(choices.Continue), stayOutlay = Lanes.Of(choices.ContinueOutlay);
        Span<Vector<double>> value = Lanes.Of(NonExporter), premium = Lanes.Of(ExporterPremium);
        double profit = year.Profit, exportProfit = year.Profit * year.Reach;
        for (int z = 0; z < size.Length; z++)
        {
            // The chances are differenced first: where both are one, G can dwarf the premium and would erase it.
            Vector<double> headStart = ((stay[z] - start[z]) * exportGain[z]) + (startOutlay[z] - stayOutlay[z]);
            value[z] = (profit * size[z]) + (discount * future[z]) + ((start[z] * exportGain[z]) - startOutlay[z]);
            premium[z] = (exportProfit * size[z]) + headStart;
        }
    }

    private void FindGain(double discount)
    {
        process.Moves.Expect(NonExporter, ExporterPremium, expected, gain);
        foreach (ref Vector<double> lanes in Lanes.Of(gain))
        {
            lanes *= discount;
        }
    }
}
