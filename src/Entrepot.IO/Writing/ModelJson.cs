using System.Text.Json;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>What <c>entrepot models</c> shows, as JSON.</summary>
internal static class ModelJson
{
    public static string WriteList(IEnumerable<Model> models) =>
        JsonText.Object(json => json.WriteObjects("models", models, model => WriteOverview(json, model)));

    public static string Write(Model model) => JsonText.Object(json =>
    {
        WriteOverview(json, model);
        json.WriteObjects("parameters", model.Parameters, parameter =>
        {
            WriteParameter(json, parameter);
            json.WriteString("symbol", parameter.Symbol);
            json.WriteString("source", model.Presets[0].SourceOf(parameter));
            json.WriteBoolean("per_country", parameter.IsPerCountry);
            json.WriteBoolean("in_reform", parameter.CanBeReformed);
            json.WriteNumbers("values", model.Presets.Select(preset => (preset.Name, preset.Values.Find(parameter))));
        });
        json.WriteObjects("numerics", model.Numerics, setting => WriteParameter(json, setting));
        json.WriteObjects("blocks", model.OptionalBlocks, block =>
        {
            json.WriteString("name", block.Name);
            json.WriteString("description", block.Description);
            json.WriteObjects("settings", block.Settings(model), setting => WriteParameter(json, setting));
        });
        WriteQuantities(json, model.Quantities);
        json.WriteObjects("sections", model.AllSections, section =>
        {
            json.WriteString("key", section.Key);
            json.WriteString("description", section.Title);
            WriteQuantities(json, section.Quantities);
        });
    });

    private static void WriteQuantities(Utf8JsonWriter json, IEnumerable<Quantity> quantities) =>
        json.WriteObjects("results", quantities, quantity =>
        {
            json.WriteString("key", quantity.Key);
            json.WriteString("description", quantity.Description);
            json.WriteBoolean("per_country", quantity.IsPerCountry);
            json.WriteBoolean("in_transition", quantity.HasPath);
        });

    private static void WriteOverview(Utf8JsonWriter json, Model model)
    {
        json.WriteString("name", model.Name);
        json.WriteString("description", model.Description);
        json.WriteString("paper", model.Presentation.Paper);
        json.WriteObjects("presets", model.Presets, preset =>
        {
            json.WriteString("name", preset.Name);
            json.WriteString("description", preset.Description);
        });
    }

    private static void WriteParameter(Utf8JsonWriter json, Parameter parameter)
    {
        json.WriteString("key", parameter.Key);
        json.WriteString("description", parameter.Description);
        json.WriteString("range", parameter.Allowed);
    }
}
