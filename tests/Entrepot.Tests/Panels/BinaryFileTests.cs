using Entrepot.Panels;
using Parquet;
using Parquet.Schema;

namespace Entrepot.Tests.Panels;

/// <summary>Stata, Excel and Parquet.</summary>
public class BinaryFileTests
{
    public static TheoryData<int, bool, bool> StataFormats =>
    [
        .. from release in (int[])[113, 114, 115, 117, 118, 119]
           from isBigEndian in (bool[])[false, true]
           from hasLongIds in (bool[])[false, true]
           where release >= 117 || !hasLongIds
           select (release, isBigEndian, hasLongIds),
    ];

    private static object?[][] Sheet => [[.. Toy.Names], .. Toy.Cells(Toy.Rows)];

    [Theory]
    [MemberData(nameof(StataFormats))]
    public void Every_stata_format_is_read_and_survives_damage(int release, bool isBigEndian, bool hasLongIds)
    {
        byte[] file = new StataFile(release, isBigEndian, hasLongIds).Write();

        Toy.AssertSame(file);
        Damage.AssertHandled(file, 300, 0, 1, 0x7F, 0x80, 0xFF);
    }

    [Theory]
    [InlineData(114)]
    [InlineData(118)]
    public void A_stata_file_that_is_cut_off_is_refused_with_the_byte(int release)
    {
        byte[] file = new StataFile(release, isBigEndian: false).Write();

        Assert.All(Enumerable.Range(0, (file.Length - 12) / 17), step =>
            Toy.Run("moments", file[..^(1 + (17 * step))]).AssertFails(2, "cut off", "byte"));
    }

    [Fact]
    public void A_stata_date_is_read_as_its_year()
    {
        static int LastDay(int year) => new DateOnly(year, 12, 31).DayNumber - new DateOnly(1960, 1, 1).DayNumber;

        Toy.AssertSame(new StataFile(118, false) { Years = ("%tdDD/NN/CCYY", LastDay) }.Write());
        Toy.AssertSame(new StataFile(114, false) { Years = ("%tq", year => (4 * (year - 1960)) + 3) }.Write());
    }

    [Theory]
    [InlineData(110)]
    [InlineData(120)]
    public void Another_stata_format_is_named(int release) =>
        Toy.Run("moments", new StataFile(release, false).Write()).AssertFails(2, $"format {release}", "saveold");

    [Fact]
    public void The_sheet_with_the_columns_is_found_below_its_title_and_dates_are_years()
    {
        object?[][] dated = Toy.Cells(Toy.Rows);
        Array.ForEach(dated, row => row[1] = new DateTime((int)(double)row[1]!, 6, 30));

        Toy.AssertSame(Workbook.Of(("Notes", [["plant"]]), ("Data", [["Survey"], [], [.. Toy.Names], [], .. dated])));
    }

    [Fact]
    public void A_workbook_with_two_panels_needs_a_sheet()
    {
        byte[] book = Workbook.Of(("Old", Sheet[..3]), ("New", Sheet));

        Toy.Run("moments", book).AssertFails(2, "\"Old\" and \"New\"", "--sheet");
        Toy.Run("moments", book, "--sheet", "Newer").AssertFails(2, "no sheet \"Newer\"");
        Toy.AssertSame(book, "--sheet", "new");
    }

    [Fact]
    public void Mistakes_in_a_workbook_are_named()
    {
        byte[] whole = Workbook.Of(("Data", Sheet));

        Toy.Run("moments", Workbook.Of(("Data", [.. Sheet, ["x", 2001.0, "many"]]))).AssertFails(2, "Row 12", "many");
        Toy.Run("moments", whole[..^40]).AssertFails(2, "cut off", "byte");
        Damage.AssertHandled(whole, 200, 0, 0xFF);
    }

    [Theory]
    [InlineData("#DIV/0!", true)]
    [InlineData("#REF!", true)]
    [InlineData("#N/A", false)]
    public void A_failed_formula_is_missing_and_is_named(string error, bool isNamed)
    {
        object?[][] cells = Sheet;
        cells[7][3] = error;
        byte[] book = Workbook.Of(("Data", cells));

        Toy.AssertSame(book);
        Assert.Equal(isNamed, Toy.Run("moments", book, "--json").Error.Contains("in row 8", StringComparison.Ordinal));
    }

    [Fact]
    public void A_missing_code_is_found_in_a_column_of_single_precision()
    {
        byte[] file = new StataFile(118, isBigEndian: false).Write();

        // The code and 80 are the same number in single precision, in which the file stores exports.
        Assert.Equal(
            Toy.Run("moments", Toy.Csv.Replace(",12,80", ",12,", StringComparison.Ordinal), "--json").Repeatable(),
            Toy.Run("moments", file, "--json", "--missing", "80.000001").Repeatable());
    }

    [Fact]
    public async Task Parquet_is_read_in_groups_and_refused_if_cut_off()
    {
        byte[] file = await Parquet(
            new DataField<string>("plant"),
            (group, field, rows) => group.WriteAsync(field, [.. rows.Select(row => row.Id)]));

        Toy.AssertSame(file);
        Toy.Run("moments", file[..^9]).AssertFails(2, "cut off", "byte");
        Damage.AssertHandled(file, 300, 0, 1, 0x7F, 0xFF);
    }

    /// <summary>Arrow's C++ library wrote these 16 rows, of which 6 export, in both versions of data pages.</summary>
    [Fact]
    public void Parquet_flags_are_read_right_or_refused()
    {
        static Command Read(string version) => Command.Run(
            ["moments", Repository.PathOf($"tests/Entrepot.Tests/Panels/{version}.parquet"), .. Toy.Options, "--json"]);

        Assert.Equal(6 / 16.0, (double)Read("flags-v1").Json["moments"]!["exporter_share"]!);
        Read("flags-v2").AssertFails(2, "\"exports\" holds flags", "Save it as numbers");
    }

    [Fact]
    public async Task Ids_of_eighteen_digits_stay_distinct()
    {
        static long Long(PanelRow row) => 900_000_000_000_000_000 + Array.FindIndex(Toy.Rows, it => it.Id == row.Id);

        byte[] file = await Parquet(
            new DataField<long>("plant"),
            (group, field, rows) => group.WriteAsync<long>(field, rows.Select(Long).ToArray()));
        string text = Toy.CsvOf(Toy.Rows.Select(row => row with { Id = $"{Long(row)}" }));

        Assert.Equal(4, (int)Toy.Run("moments", text, "--json").Json["moments"]!["plants"]!);
        Assert.Equal(Toy.Run("moments", text, "--json").Repeatable(), Toy.Run("moments", file, "--json").Repeatable());
    }

    private static async Task<byte[]> Parquet(
        DataField id, Func<ParquetRowGroupWriter, DataField, PanelRow[], Task> writeIds)
    {
        DataField year = new DataField<int>("year"), sales = new DataField<decimal?>("sales");
        DataField workers = new DataField<float?>("workers"), exports = new DataField<double?>("exports");
        using MemoryStream file = new();
        ParquetSchema schema = new(id, year, sales, workers, exports);
        await using (ParquetWriter writer = await ParquetWriter.CreateAsync(schema, file))
        {
            foreach (PanelRow[] rows in Toy.Rows.Chunk(4))
            {
                using ParquetRowGroupWriter group = writer.CreateRowGroup();
                await writeIds(group, id, rows);
                await group.WriteAsync<int>(year, rows.Select(row => row.Year).ToArray());
                await group.WriteAsync<decimal>(sales, rows.Select(row => (decimal?)row.Revenue).ToArray());
                await group.WriteAsync<float>(workers, rows.Select(row => (float?)row.Employment).ToArray());
                await group.WriteAsync<double>(exports, rows.Select(row => row.Exports).ToArray());
            }
        }

        return file.ToArray();
    }
}
