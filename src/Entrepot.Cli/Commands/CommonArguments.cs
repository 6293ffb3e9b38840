using System.CommandLine;
using System.Globalization;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class CommonArguments
{
    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object and nothing else." };

    public static Option<int?> Threads() =>
        Whole("--threads", "N", "Use at most N threads. Results never depend on it.", least: 1);

    /// <summary>An option that takes a whole number, in digits alone.</summary>
    public static Option<int?> Whole(string name, string placeholder, string description, int least) =>
        new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = argument =>
            {
                string text = argument.Tokens[0].Value;
                if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                    && number >= least)
                {
                    return number;
                }

                argument.AddError(
                    $"{name} must be a whole number of at least {least} and at most {Words.Count(int.MaxValue)}, not "
                    + $"{Words.Quote(text)}.");
                return null;
            },
        };

    public static Model ModelNamed(string name, IReadOnlyList<Model> models) =>
        models.FirstOrDefault(model => model.Name == name) ?? throw new UsageException(
            $"Unknown model {Words.Quote(name)}. {Spelling.Advice(name, models.Select(model => model.Name))}");
}
