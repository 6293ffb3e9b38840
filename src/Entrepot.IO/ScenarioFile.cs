using Entrepot.IO.Reading;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Models;
using Entrepot.Scenarios;

namespace Entrepot.IO;

/// <summary>Reads and writes scenarios. TOML and JSON are told apart by their content.</summary>
public static class ScenarioFile
{
    /// <summary>Reads and checks a scenario file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Settings on top of the file, each like <c>reform.tariff=0.25</c>.</param>
    /// <exception cref="ScenarioException">The file cannot be read, or has mistakes.</exception>
    public static Scenario Read(string path, params IEnumerable<string> overrides) =>
        Read(path, Catalog.All, overrides);

    /// <summary>Reads and checks a scenario file for one of these models, which may be your own.</summary>
    /// <inheritdoc cref="Read(string, IEnumerable{string})"/>
    public static Scenario Read(string path, IReadOnlyList<Model> models, params IEnumerable<string> overrides)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Read(stream, path, Path.GetDirectoryName(path) ?? "", models, overrides);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException || path.Length == 0)
        {
            string message = Directory.Exists(path) ? "this is a folder. Name a scenario file in it."
                : !File.Exists(path) ? "no such file. Check the path, or start a scenario with `entrepot new MODEL`."
                : $"the file cannot be read: {failure.Message}";
            throw new ScenarioException(new Mistake(new Origin(path.Length > 0 ? path : "\"\""), message));
        }
    }

    /// <summary>Checks the text of a scenario.</summary>
    /// <param name="text">TOML or JSON.</param>
    /// <param name="overrides">Settings on top of the text, each like <c>reform.tariff=0.25</c>.</param>
    /// <exception cref="ScenarioException">The text has mistakes.</exception>
    public static Scenario Parse(string text, params IEnumerable<string> overrides) =>
        Parse(text, Catalog.All, overrides);

    /// <summary>Checks the text of a scenario for one of these models, which may be your own.</summary>
    /// <inheritdoc cref="Parse(string, IEnumerable{string})"/>
    public static Scenario Parse(string text, IReadOnlyList<Model> models, params IEnumerable<string> overrides)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Interpret(text, "scenario", folder: "", models, overrides);
    }

    /// <summary>A scenario as TOML, with every parameter written out.</summary>
    public static string ToToml(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return ScenarioText.Toml(scenario);
    }

    internal static Scenario Read(
        Stream stream, string source, string folder, IReadOnlyList<Model> models, IEnumerable<string> overrides) =>
        Interpret(TextDecoder.Decode(ReadingLimits.ReadAll(stream, source), source), source, folder, models, overrides);

    private static Scenario Interpret(
        string text, string source, string folder, IReadOnlyList<Model> models, IEnumerable<string> overrides)
    {
        ArgumentOutOfRangeException.ThrowIfZero(models.Count, nameof(models));
        ReadingLimits.CheckSize(text.Length, source);
        text = TextDecoder.Normalize(text);
        if (string.IsNullOrWhiteSpace(text))
        {
            const string Message =
                "the scenario is empty. Start one with `entrepot new MODEL`; `entrepot models` lists the models.";
            throw new ScenarioException(new Mistake(new Origin(source), Message));
        }

        Document document = new(source, models) { Folder = folder };
        if (JsonSyntax.Recognizes(text))
        {
            JsonSyntax.Read(text, document);
        }
        else
        {
            TomlSyntax.Read(text, document);
        }

        foreach (string setting in overrides)
        {
            TomlSyntax.ReadOverride(setting, document);
        }

        return ScenarioChecker.Check(DraftReader.Read(document));
    }
}
