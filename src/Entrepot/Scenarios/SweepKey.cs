using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>A number of a scenario that a sweep can vary.</summary>
/// <param name="Name">Its place in a scenario, such as <c>reform.tariff</c>.</param>
/// <param name="Parameter">The values that it may take, and their units.</param>
internal abstract record SweepKey(string Name, Parameter Parameter)
{
    private const string Surprise = "surprise";
    private const string Targets = $"{CalibrationRequest.BlockName}.targets.";

    private static readonly Parameter Target = new("target", "", Interval.Any, "The value to fit");
    private static readonly Parameter Factor = new("times", "", Interval.Any, "A factor on the baseline");

    private static readonly Parameter Periods =
        new("period", "", Interval.AtLeast(1).AndBelow(1e9), "A number of periods") { IsWhole = true };

    /// <summary>Keys are set from the lowest rank up, so that a path has its goal before it gets its timing.</summary>
    public virtual int Rank => 0;

    /// <summary>Whether it changes the economy before the reform.</summary>
    public bool MovesBaseline => this is TargetKey || (this as SettingKey)?.Block == Block.Parameters;

    /// <summary>The names by which it may be given.</summary>
    public virtual IEnumerable<string> Spellings => [Name];

    /// <summary>Every key of a model, with those of one surprise, which count from 1.</summary>
    public static IEnumerable<SweepKey> All(Model model, int surprise = 1) =>
    [
        .. from block in Block.AllOf(model)
           from key in block.Keys(model)
           select new SettingKey($"{block.Name}.{key.Name}", block, key, News: 0),
        .. PathKeys(model, Block.Reform.Name, news: 0),
        new PeriodKey($"{Surprise}.{surprise}.period", surprise),
        .. from key in Block.Reform.Keys(model)
           select new SettingKey($"{Surprise}.{surprise}.{key.Name}", Block.Reform, key, surprise),
        .. PathKeys(model, $"{Surprise}.{surprise}", surprise),
        .. from key in ResultKeys.All(model) select new TargetKey(Targets + ResultKeys.ShortForm(key.Path), key.Path),
    ];

    /// <summary>The keys among which a name must be, if it is valid.</summary>
    public static IEnumerable<SweepKey> Around(Model model, string name) => All(
        model, name.Split('.') is [Surprise, var text, ..] && int.TryParse(text, out int news) && news > 0 ? news : 1);

    public static SweepKey? Find(Model model, string name) =>
        Around(model, name).FirstOrDefault(key => key.Spellings.Contains(name));

    /// <summary>Gives it a value, in place of whatever the draft says.</summary>
    public abstract void Set(ScenarioDraft draft, double value, Origin origin);

    private static IEnumerable<SweepKey> PathKeys(Model model, string place, int news) =>
        from key in Block.Reform.Keys(model)
        from field in Enum.GetValues<PathField>()
        let parameter = field switch { PathField.To => key.Parameter, PathField.Times => Factor, _ => Periods }
        select new PathKey($"{place}.{key.Name}.{field.ToString().ToLowerInvariant()}", parameter, key, news, field);

    /// <summary>A key of a block of plain values, of the reform (news 0), or of a surprise.</summary>
    internal record SettingKey(string Name, Block Block, BlockKey Key, int News) : SweepKey(Name, Key.Parameter)
    {
        public override int Rank => Key.Country is null ? 0 : 1;

        protected IReadOnlyList<Country> Countries => Key.Country is { } one ? [one] : CountryNames.Both;

        /// <summary>Whether nothing is left of another key of its block once this one has a value.</summary>
        public bool Covers(BlockKey other) =>
            other.Parameter == Key.Parameter && (Key.Country ?? other.Country) == other.Country;

        public bool Covers(Setting setting) =>
            setting.Block == Block
            && setting.News == News
            && (setting.Key == Key.Name || Countries.Any(country => setting.Key == NameIn(country)));

        /// <summary>The setting that is in force in each country that has one.</summary>
        public IEnumerable<(Country Country, Setting Setting)> Given(ScenarioDraft draft) =>
            from country in Countries
            let strongest = draft.Settings
                .Where(setting => setting.Block == Block && setting.News == News)
                .Where(setting => setting.Key == Key.Parameter.Key || setting.Key == NameIn(country))
                .OrderBy(setting => (setting.Origin.IsOverride, setting.Key != Key.Parameter.Key))
                .LastOrDefault()
            where strongest is not null
            select (country, strongest);

        public override void Set(ScenarioDraft draft, double value, Origin origin)
        {
            draft.Settings.RemoveAll(Covers);
            draft.Add(new Setting(Block, Key.Name, value, origin) { News = News });
        }

        protected string NameIn(Country country) => CountryNames.InputKey(Key.Parameter.Key, country);
    }

    /// <summary>One number of a path, such as <c>reform.tariff.over</c>. The path keeps its others.</summary>
    internal sealed record PathKey : SettingKey
    {
        public PathKey(string name, Parameter parameter, BlockKey key, int news, PathField field)
            : base(name, Block.Reform, key, news) => (Parameter, Field) = (parameter, field);

        public PathField Field { get; }

        public bool IsTiming => Field is not (PathField.To or PathField.Times);

        public override int Rank => base.Rank + (IsTiming ? 4 : 2);

        public override void Set(ScenarioDraft draft, double value, Origin origin)
        {
            Dictionary<Country, Setting> given = Given(draft).ToDictionary();
            (string Key, PolicyPath Path)[] paths =
            [
                .. from country in Countries
                   let setting = given.GetValueOrDefault(country)
                   where setting is not null || !IsTiming
                   select (NameIn(country), (setting?.Path ?? PolicyPath.Of(setting?.Value ?? 0)).With(Field, value)),
            ];
            draft.Settings.RemoveAll(Covers);
            foreach ((string key, PolicyPath path) in
                paths is [var home, var foreign] && home.Path.IsLike(foreign.Path) ? [(Key.Name, home.Path)] : paths)
            {
                draft.Add(new Setting(Block, key, null, origin) { Path = path, News = News });
            }
        }
    }

    /// <summary>The period in which a surprise comes.</summary>
    internal sealed record PeriodKey(string Name, int News) : SweepKey(Name, Periods)
    {
        public override void Set(ScenarioDraft draft, double value, Origin origin) =>
            draft.Surprises[News - 1] = (value, origin);
    }

    /// <summary>A target of the calibration, with its path in a result.</summary>
    internal sealed record TargetKey(string Name, string Path) : SweepKey(Name, Target)
    {
        public override IEnumerable<string> Spellings => [Name, Targets + Path];

        /// <summary>Its place among the draft's targets; negative if it has none.</summary>
        public int IndexIn(CalibrationDraft draft) =>
            draft.Targets.FindIndex(target => ResultKeys.PathOf(target.Key) == Path);

        public override void Set(ScenarioDraft draft, double value, Origin origin)
        {
            CalibrationDraft calibration = draft.Calibration!;
            if (IndexIn(calibration) is >= 0 and var index)
            {
                calibration.Targets[index] = (calibration.Targets[index].Key, value, origin);
            }
            else
            {
                calibration.Targets.Add((ResultKeys.ShortForm(Path), value, origin));
            }
        }
    }
}
