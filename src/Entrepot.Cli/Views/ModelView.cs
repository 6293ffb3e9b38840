using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>The catalog, and one model's declarations, on the screen.</summary>
internal static class ModelView
{
    public static Page OfAll(IEnumerable<Model> models)
    {
        Page page = new();
        foreach (Model model in models)
        {
            AddOverview(page, model);
        }

        page.Paragraph("`entrepot models MODEL` lists a model's parameters and results.\n`entrepot new MODEL` prints a scenario to start from.");
        return page;
    }

    public static Page Of(Model model)
    {
        Page page = new();
        AddOverview(page, model);
        Preset preset = model.Presets[0];
        page.Table(
            "llrlw",
            ["Parameter", "Symbol", "Value", "Range", "Meaning and source"],
            model.Parameters.Select(parameter => new[]
            {
                parameter.Key + (parameter.IsPerCountry ? " *" : ""), parameter.Symbol, Words.Exact(preset.Values[parameter]),
                parameter.Range.ToString(), $"{parameter.Description} ({parameter.Source})",
            }));
        page.Paragraph(
            $"* Add _home or _foreign to set one country.\nThe values are those of {preset.Name}. For another preset's, run\n"
            + $"`entrepot new {model.Name} --preset NAME`.");
        page.Table(
            "lw",
            ["Result", "Meaning"],
            model.Quantities.Select(quantity => new[] { quantity.Key + (quantity.HasPath ? " +" : ""), quantity.Description }));
        page.Paragraph("+ Also along the transition. Foreign's results end in _foreign.");
        page.Table(
            "llw",
            ["Numerics", "Range", "Meaning"],
            model.Numerics.Select(setting => new[] { setting.Key, setting.Range.ToString(), setting.Description }));
        return page;
    }

    private static void AddOverview(Page page, Model model)
    {
        page.Heading($"{model.Name}: {model.Presentation.Paper}\n{model.Description}");
        page.Table(
            "lw",
            ["Preset", "Calibration"],
            model.Presets.Select((preset, index) => new[] { preset.Name + (index == 0 ? " (default)" : ""), preset.Description }));
    }
}
