namespace Entrepot.Modeling.Equations;

/// <summary>Finds the slips in a model's own declarations that would otherwise spoil its results in silence.</summary>
internal static class Declarations
{
    /// <exception cref="InvalidOperationException">The model's author has made one.</exception>
    public static void Check(EquationModel model, Household household)
    {
        Words.Key(model.Name);
        Require(model.Presets.Count > 0 && model.Parameters.Count > 0, model, "has no preset, or no parameter");
        RequireDistinct(model, model.Parameters.Select(parameter => parameter.Key));
        RequireDistinct(model, model.Quantities.Select(quantity => quantity.Key).Append(Shocks.Shock.Key));
        Require(
            household.Consumption.HasPath && model.Quantities.Contains(household.Consumption),
            model,
            "must list its household's consumption in Quantities, with a path");
        Require(
            model.ShockedParameters.All(shocked => shocked.IsPerCountry == model.ShockedParameters[0].IsPerCountry),
            model,
            "must make all of its ShockedParameters per country, or none");

        Parameter[] process = [Shocks.Persistence, Shocks.Spillover, Shocks.ShockSd, Shocks.Correlation];
        foreach (Preset preset in model.Presets)
        {
            Parameter[] used =
            [
                .. preset.Values.Parameters,
                .. model.ShockedParameters,
                household.DiscountFactor,
                household.RiskAversion,
            ];
            foreach (Parameter parameter in used.Union(model.Parameters))
            {
                string? problem =
                    !model.Parameters.Contains(parameter) && !process.Contains(parameter)
                        ? $"must list {parameter} in Parameters"
                    : preset.Values.Find(parameter) is not { } value
                        ? $"must give {parameter} a value in the preset {preset}"
                    : !parameter.Range.Contains(value)
                        ? $"must keep {parameter} {parameter.Range.InWords()} in the preset {preset}"
                    : null;
                Require(problem is null, model, problem);
            }
        }
    }

    /// <exception cref="InvalidOperationException">The equations do not match the declarations.</exception>
    public static void Check(EquationModel model, SystemShape shape)
    {
        // This runs with every steady state, so it builds no message until there is a slip.
        bool[] isListed = new bool[shape.Outputs.Count];
        foreach (Quantity quantity in model.Quantities)
        {
            int home = shape.Find(quantity, Country.Home)
                ?? throw Slip(model, $"lists {quantity} in Quantities, but never reports it");
            isListed[home] = isListed[shape.Find(quantity, Country.Foreign) ?? home] = true;
        }

        foreach ((int index, Output output) in shape.All(OutputKind.Quantity))
        {
            if (!isListed[index])
            {
                throw Slip(model, $"must list {output.Quantity} in Quantities, and report it once for a country");
            }
        }

        for (int index = 0; index < shape.Shocked.Length; index++)
        {
            Parameter shocked = shape.Shocked[index];
            if (!shape.Reads(index, Country.Home) || (shocked.IsPerCountry && !shape.Reads(index, Country.Foreign)))
            {
                throw Slip(
                    model, $"must read {shocked} from the period, in each country that has it, or shocks miss it");
            }
        }
    }

    private static void RequireDistinct(Model model, IEnumerable<string> keys)
    {
        HashSet<string> seen = [];
        string? repeated = keys.FirstOrDefault(key => !seen.Add(key));
        Require(repeated is null, model, $"cannot use the key {repeated} again");
    }

    private static void Require(bool isSo, Model model, string? problem)
    {
        if (!isSo)
        {
            throw Slip(model, problem);
        }
    }

    private static InvalidOperationException Slip(Model model, string? problem) =>
        new($"The model {model.Name} {problem}.");
}
