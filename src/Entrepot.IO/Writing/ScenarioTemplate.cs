using Entrepot.Modeling;
using Entrepot.Scenarios;
using static Entrepot.IO.Writing.ScenarioText;

namespace Entrepot.IO.Writing;

/// <summary>What <c>entrepot new</c> prints: a scenario to start from, whose reform comes at once.</summary>
internal static class ScenarioTemplate
{
    private const int CommentWidth = 80;

    /// <summary>A scenario that runs as it is, and shows in comments what else can be set.</summary>
    public static string Toml(Scenario scenario)
    {
        Model model = scenario.Model;
        string perCountry = Words.List(
            from parameter in model.Parameters where parameter.IsPerCountry select parameter.Key, "and");
        List<string> lines =
        [
            $"# {model.Presentation.Paper}. Solve it with: entrepot run FILE",
            .. Opening(scenario),
            "",
            "# The economy before the reform. These are the preset's values: to change one,",
            "# remove the # in front of it.",
            .. Comment(perCountry.Length > 0 ? $"For one country, add _home or _foreign to {perCountry}." : ""),
            "[parameters]",
            .. Offers(model.Parameters, scenario.Baseline),
            "",
            .. Comment($"What changes, for good and without warning. {ReformKeys(model)}"),
            "[reform]",
            .. scenario.Changes.Select(change => Pair(change.Key.Parameter, change.Key.Name, change.Value)),
        ];
        if (model is ITransitionModel moving)
        {
            string periods = Pair(
                moving.Periods, moving.Periods.Key, moving.CalendarOf(scenario.Baseline).DefaultPeriods);
            lines.AddRange(
            [
                "",
                "# Asks for the path between the steady states, and for welfare along it.",
                "[transition]",
                $"# {periods,-28} # By default, long enough not to matter",
            ]);
        }

        foreach (Block block in model.OptionalBlocks)
        {
            lines.AddRange(["", .. Comment(block.Description), $"# [{block.Name}]"]);
            lines.AddRange(Offers(block.Settings(model), block.DefaultsIn(scenario.Preset)));
        }

        return string.Join('\n', lines) + "\n";
    }

    /// <summary>The same as JSON, which has no comments and so gives every value.</summary>
    public static string Json(Scenario scenario) =>
        JsonText.Object(json =>
        {
            json.WriteString("model", scenario.Model.Name);
            json.WriteString("preset", scenario.Preset.Name);
            foreach ((Block block, IEnumerable<(BlockKey Key, double Value)> settings)
                in scenario.Blocks().Append((Block.Reform, scenario.Changes)))
            {
                json.WriteStartObject(block.Name);
                foreach ((BlockKey key, double value) in settings)
                {
                    json.WriteSetting(key.Name, key.Parameter, value);
                }

                json.WriteEndObject();
            }
        });

    private static string ReformKeys(Model model)
    {
        ILookup<bool, string> keys = model.Parameters.ToLookup(
            parameter => parameter.CanBeReformed, parameter => parameter.Key);
        return !keys[false].Any() ? "It takes the same keys."
            : keys[false].Count() < keys[true].Count()
                ? $"It takes the same keys, but not {Words.List(keys[false], "or")}."
            : $"It takes {Words.List(keys[true], "and")}.";
    }

    /// <summary>A line to uncomment for each parameter that has a value.</summary>
    private static IEnumerable<string> Offers(IEnumerable<Parameter> parameters, ParameterValues values) =>
        from parameter in parameters
        where values.Has(parameter)
        select $"# {Pair(parameter, parameter.Key, values[parameter]),-28} # {parameter.Description}";

    private static IEnumerable<string> Comment(string text)
    {
        string line = "#";
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length + word.Length >= CommentWidth)
            {
                yield return line;
                line = "#";
            }

            line += " " + word;
        }

        if (line != "#")
        {
            yield return line;
        }
    }
}
