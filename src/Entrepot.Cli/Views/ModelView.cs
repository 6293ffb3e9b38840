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

        page.Paragraph(
            "`entrepot models MODEL` lists a model's parameters and results.\n"
            + "`entrepot new MODEL` prints a scenario to start from.");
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
            model.Parameters.Select(parameter =>
                new[]
                {
                    parameter.Key + (parameter.IsPerCountry ? " *" : ""),
                    parameter.Symbol,
                    preset.Values.Find(parameter) is { } value ? Words.Rounded(value, digits: 6) : "-",
                    parameter.Allowed,
                    parameter.Description + (preset.SourceOf(parameter) is { Length: > 0 } from ? $" ({from})" : ""),
                }));
        page.Paragraph(
            (
                model.Parameters.Any(parameter => parameter.IsPerCountry)
                    ? "* Add _home or _foreign to set one country.\n"
                    : "")
                + $"The values are those of {preset.Name}. For another preset's, run\n"
                + $"`entrepot new {model.Name} --preset NAME`.");
        AddResults(page, "Result", model.Quantities);
        page.Paragraph(
            (model is ITransitionModel ? "+ Also along the transition. " : "") + "Foreign's results end in _foreign.");
        foreach (Section section in model.AllSections)
        {
            AddResults(page, section.Key, section.Quantities);
        }

        foreach (Block block in model.OptionalBlocks.Append(Block.Numerics))
        {
            page.Table(
                "lww",
                [$"[{block.Name}]", "Range", "Meaning"],
                block.Settings(model).Select(setting => new[] { setting.Key, setting.Allowed, setting.Description }));
        }

        return page;
    }

    private static void AddResults(Page page, string title, IEnumerable<Quantity> quantities) => page.Table(
        "lw",
        [title, "Meaning"],
        quantities.Select(quantity => new[] { quantity.Key + (quantity.HasPath ? " +" : ""), quantity.Description }));

    private static void AddOverview(Page page, Model model)
    {
        page.Heading($"{model.Name}: {model.Presentation.Paper}\n{model.Description}");
        page.Table(
            "lw",
            ["Preset", "Calibration"],
            model.Presets.Select(
                (preset, index) => new[] { preset.Name + (index == 0 ? " (default)" : ""), preset.Description }));
    }
}
