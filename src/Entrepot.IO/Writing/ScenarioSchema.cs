using System.Text.Json.Nodes;
using Entrepot.IO.Reading;
using Entrepot.Modeling;
using Entrepot.Panels;
using Entrepot.Scenarios;
using static Entrepot.IO.Writing.Schema;

namespace Entrepot.IO.Writing;

/// <summary>The JSON Schema of one model's scenarios, from its declarations.</summary>
/// <remarks>It checks each key alone. Rules that tie keys together are left to <see cref="ScenarioChecker"/>.</remarks>
internal sealed class ScenarioSchema(Model model, JsonObject definitions)
{
    public static string Write(IReadOnlyList<Model> models)
    {
        JsonObject definitions = [];
        JsonObject Named(IEnumerable<Model> some) => AnyTable()
            .With("properties", Map([("model", Choice(some.Select(model => model.Name)))]))
            .Requiring("model");

        JsonObject root = Named(models)
            .With("title", "Entrepot scenario")
            .With("allOf", new JsonArray([.. models.Select(model =>
                Map([("if", Named([model])), ("then", new ScenarioSchema(model, definitions).Scenario())]))]))
            .With("definitions", definitions);
        return JsonText.Object(json =>
        {
            json.WriteString("$schema", Draft);
            foreach ((string keyword, JsonNode? value) in root)
            {
                json.WritePropertyName(keyword);
                value!.WriteTo(json);
            }
        });
    }

    private JsonObject Scenario() => Table(
    [
        (DraftReader.SchemaKey, Text()),
        ("model", Choice([model.Name]).About(model.Description)),
        ("preset", AnyOf([.. model.Presets.Select(preset => Choice([preset.Name]).About(preset.Description))])),
        (Block.Parameters.Name, Settings(Block.Parameters).About("The baseline: changes to the preset.")),
        (Block.Reform.Name, Table(Reforms(timed: false)).About("What changes, as learnt in period 1.")),
        .. model is ITransitionModel ? Timing() : [],
        .. model.OptionalBlocks.Select(block => (block.Name, Settings(block).About(block.Description))),
        (Block.Numerics.Name, Settings(Block.Numerics).About("Grids and tolerances. Never needed.")),
        (CalibrationRequest.BlockName, Calibration().About("Fits parameters of the baseline to targets.")),
        (Optimization.BlockName, Optimum().About("Chooses the best value of a policy.")),
        (Sweep.BlockName, Swept().About("Solves the scenario for many values of some of its keys.")),
    ]);

    private IEnumerable<(string, JsonObject)> Timing() =>
    [
        (Block.Transition.Name, Settings(Block.Transition).About("Asks for the path between the steady states.")),
        (
            PolicyReader.Surprise,
            List(Table([(PolicyReader.Period, Count(2)), .. Reforms(timed: true)]).Requiring(PolicyReader.Period), 0)
                .About("Later changes that nobody expects.")),
    ];

    private JsonObject Settings(Block block) =>
        Table(block.Keys(model).Select(key => (key.Name, Value(block, key.Parameter))));

    private JsonObject Value(Block block, Parameter parameter) =>
        Shared($"{block.Name}.{parameter.Key}", Of(parameter));

    private IEnumerable<(string Key, JsonObject Value)> Reforms(bool timed) =>
        from key in Block.Reform.Keys(model)
        where key.Parameter.CanBeReformed && (!timed || model.CanVary(key.Parameter))
        select (key.Name, Shared($"{Block.Reform.Name}.{key.Parameter.Key}", Path(key.Parameter)));

    private JsonObject Path(Parameter parameter)
    {
        JsonObject Level() => Value(Block.Parameters, parameter);
        JsonObject move = Table(
                ("to", Level()),
                ("times", Shared("times", Number().About("A factor on the baseline."))),
                ("start", Shared("start", Count(1).About("The period of the first step."))),
                ("over", Shared("over", Count(1).About("The number of equal steps."))),
                ("until", Shared("until", Count(1).About("The last period before the baseline returns."))))
            .With("oneOf", new JsonArray(new JsonObject().Requiring("to"), new JsonObject().Requiring("times")));
        bool canVary = model is ITransitionModel && model.CanVary(parameter);
        return AnyOf(Level(), canVary ? List(Level()) : List(Level()).With("maxItems", 1), move)
            .About($"{parameter.Description}.");
    }

    private JsonObject Calibration() => Table(
            (CalibrationReader.Parameters, OneOrList(Shared("fitted", Choice(
                from key in Block.Parameters.Keys(model) where !key.Parameter.IsWhole select key.Name)))),
            (CalibrationReader.Targets, Targets()),
            (CalibrationReader.Weights, Targets()),
            (CalibrationReader.Covariance, AnyTable().About("For each target, its row of the covariance matrix.")),
            (CalibrationReader.Tolerance, Number(CalibrationChecker.Tolerances)),
            (CalibrationReader.Warnings, AnyOf(Text(), List(Text(), least: 0))),
            (CalibrationReader.Panel, Table(
                [
                    .. PanelTargets.TextKeys.Select(key => (key, Text())),
                    .. PanelTargets.Shared.Select(setting => (setting.Key, Of(setting))),
                    (PanelTargets.MomentsKey, OneOrList(Shared("moment", Choice(PanelMoments.ClusteredKeys)))),
                    (PanelTargets.MissingKey, AnyOf(Text(), Number(), List(AnyOf(Text(), Number()), least: 0))),
                ])
                .Requiring(PanelTargets.FileKey, PanelTargets.MomentsKey)))
        .Requiring(CalibrationReader.Parameters);

    /// <summary>The baseline's keys are listed, for editors to offer. Other results only match patterns.</summary>
    private JsonObject Targets() => Shared("targets", DottedKeys.Table(TargetNames(), Number).With("properties", Map(
        from entry in model.Quantities.InEachCountry()
        select (entry.Quantity.KeyFor(entry.Country), Number().About($"{entry.Quantity.Description}.")))));

    private IEnumerable<string> TargetNames() =>
        ResultKeys.All(model).SelectMany(key => new[] { ResultKeys.ShortForm(key.Path), key.Path });

    private JsonObject Optimum() => Table(
        ("instrument", Choice(
            from parameter in model.Parameters where Optimization.CanChoose(parameter) select parameter.Key)),
        ("game", Choice(Optimization.Games)),
        ("objective", Choice(Optimization.Objectives)),
        ("bounds", List(Number(), least: 2).With("maxItems", 2).About("The lowest and the highest value to try.")));

    /// <summary>Plain keys in quotes are listed, with their ranges. Of all others only the name is checked.</summary>
    private JsonObject Swept()
    {
        SweepKey[] keys =
        [
            .. from key in SweepKey.All(model)
               where key is not SweepKey.SettingKey move || move.Block != Block.Reform
                   || move.Key.Parameter.CanBeReformed
               select key,
        ];
        IEnumerable<string> names = keys.SelectMany(key => key.Spellings)
            .Select(name => name.Replace(".1.", @".\d+.", StringComparison.Ordinal));
        JsonObject AnyAxis() => Shared("sweep.values", Axis(() => AnyOf(Number(), Text())));
        JsonObject PartsOfPath() =>
            Shared("sweep.path", AnyTable().With("not", new JsonObject().Requiring(SweepReader.From)));

        return DottedKeys.Table(names, AnyAxis).With("minProperties", 1).With("properties", Map(
        [
            (Sweep.SamplesKey, Points().About("The size of a quasi-random sample, in place of a grid.")),
            .. from key in keys.OfType<SweepKey.SettingKey>()
               where key is not SweepKey.PathKey && key.News == 0
               let block = key.Block == Block.Reform ? Block.Parameters : key.Block
               let values = Shared(
                   $"sweep.{block.Name}.{key.Parameter.Key}",
                   Axis(() => Value(block, key.Parameter)).About($"{key.Parameter.Description}."))
               select (key.Name, key.Block == Block.Reform ? AnyOf(values, PartsOfPath()) : values),
        ]));
    }

    private static JsonObject Axis(Func<JsonObject> value) => AnyOf(
        value(),
        List(value()),
        Table((SweepReader.From, value()), (SweepReader.To, value()), (SweepReader.Count, Points()))
            .Requiring(SweepReader.From, SweepReader.To));

    private static JsonObject Points() => Number(Interval.AtLeast(1).AndAtMost(Sweep.MostPoints), isWhole: true);

    /// <summary>A reference to a schema that is written out once.</summary>
    private JsonObject Shared(string name, JsonObject schema)
    {
        definitions.TryAdd($"{model.Name}.{name}", schema);
        return Reference($"{model.Name}.{name}");
    }
}
