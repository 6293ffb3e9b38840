using System.Numerics.Tensors;
using Entrepot.Modeling;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// The tradable sector in a steady state: the profit at which entry breaks even, values, choices and masses.
/// </summary>
/// <remarks>
/// Policy iteration: given the choices, free entry (26) is linear in the profit, and so are the values. This is
/// Newton's method on a convex problem, so it converges from any start, and in the end quadratically. The values
/// of a nearby steady state, if there is one, save most of the steps.
/// </remarks>
internal sealed class StationaryPlants
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-11;

    private readonly PlantProcess process;
    private readonly Policy policy;
    private readonly double discount;

    public StationaryPlants(Economy economy, PlantProcess process, Policy policy, double reach, PlantValues? near)
    {
        (this.process, this.policy, discount) = (process, policy, economy.DiscountFactor);
        Values = new PlantValues(process);
        Values.CopyFrom(near ?? Values);
        Choices = new ExportChoices(process.Length);
        double change = double.PositiveInfinity;

        // A failure to converge needs no message here: the steady state's own check names the equation.
        for (int iteration = 0; iteration < MaxIterations && change > Tolerance; iteration++)
        {
            Values.Choose(policy, discount, Choices);
            change = EvaluateChoices(reach);
        }

        Values.Choose(policy, discount, Choices);
        FindNonExporterValue();
        PerEntrant = Cohort(process.PerEntrant, FactorHysteresis(1), 1);
    }

    /// <summary>b: home profit over a(z), in units of the wage.</summary>
    public double Profit { get; private set; }

    public PlantValues Values { get; }

    public ExportChoices Choices { get; }

    /// <summary>The masses when one plant enters each year.</summary>
    public Plants PerEntrant { get; }

    /// <summary>Sets the profit and the exporter's premium that the current choices imply.</summary>
    /// <returns>The largest relative change in the premium.</returns>
    private double EvaluateChoices(double reach)
    {
        IFactors hysteresis = FactorHysteresis(discount);
        PlantTotals lifetime = Cohort(process.DiscountedPerEntrant, hysteresis, discount).Total(process, Choices);
        Profit =
            ((policy.EntryCost / discount) + lifetime.ExportCostLabor)
            / (lifetime.Size + (reach * lifetime.ExporterSize));

        // V_1 - V_0 = r b a - (c_1 - c_0) + (p_1 - p_0) β S (V_1 - V_0).
        double[] premium = process.NewArray();
        TensorPrimitives.Subtract(Choices.StartOutlay, Choices.ContinueOutlay, premium);
        TensorPrimitives.MultiplyAdd(process.Size, reach * Profit, premium, premium);
        hysteresis.SolveTransposed(premium);

        double change = Residual.LargestRelativeGap(premium, Values.ExporterPremium);
        premium.CopyTo(Values.ExporterPremium, 0);
        return change;
    }

    /// <summary>V_0 is the present value of home profit and of the option to start, p_0 G - c_0.</summary>
    private void FindNonExporterValue()
    {
        double[] flow = process.NewArray();
        process.Moves.Expect(Values.ExporterPremium, Values.ExporterPremium, flow, flow);
        for (int z = 0; z < flow.Length; z++)
        {
            flow[z] = (Profit * process.Size[z]) + ((Choices.Start[z] * discount * flow[z]) - Choices.StartOutlay[z]);
        }

        process.PresentValue(flow).CopyTo(Values.NonExporter, 0);
    }

    /// <summary>Being an exporter today raises the chance of being one next year by p_1 - p_0.</summary>
    private IFactors FactorHysteresis(double ageDiscount)
    {
        double[] difference = process.NewArray();
        TensorPrimitives.Subtract(Choices.Continue, Choices.Start, difference);
        return process.Moves.Factor(difference, ageDiscount);
    }

    /// <summary>
    /// Splits a cohort, summed over its ages, by status: M_1 = discount · S'(p_0 M + (p_1 - p_0) M_1).
    /// </summary>
    private Plants Cohort(double[] masses, IFactors hysteresis, double ageDiscount)
    {
        Plants plants = new(process.Length);
        if (policy.IsExportingFree)
        {
            masses.CopyTo(plants.Exporters, 0);
            return plants;
        }

        TensorPrimitives.Multiply(Choices.Start, masses, plants.Exporters);
        TensorPrimitives.Multiply(process.Survivors(plants.Exporters), ageDiscount, plants.Exporters);
        hysteresis.Solve(plants.Exporters);
        TensorPrimitives.Subtract(masses, plants.Exporters, plants.NonExporters);
        TensorPrimitives.Max(plants.NonExporters, 0, plants.NonExporters);
        return plants;
    }
}
