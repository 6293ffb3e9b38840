using System.Globalization;
using Entrepot.Modeling;
using Entrepot.Panels;
using Parquet;
using Parquet.Schema;
using Meta = Parquet.Meta;

namespace Entrepot.IO.Panels;

/// <summary>Reads the wanted columns of a Parquet file, one group of rows at a time.</summary>
internal static class ParquetPanelReader
{
    /// <summary>Gives the cell in a row of the group to the intake.</summary>
    private delegate void Column(int row);

    public static void Read(Stream stream, RowIntake intake)
    {
        // The library is asynchronous only. On a thread of the pool, waiting for it cannot block a caller's context.
        T Call<T>(Func<Task<T>> call) => Foreign.Call("Parquet", stream, () => Task.Run(call).GetAwaiter().GetResult());

        ParquetOptions options = new() { TreatByteArrayAsString = true };
        ParquetReader file = Call(() => ParquetReader.CreateAsync(stream, options, leaveStreamOpen: true));
        IReadOnlyList<Field> fields = Foreign.Call("Parquet", stream, () => file.Schema.Fields);
        int[] positions = new Header([.. fields.Select(field => field.Name ?? "")], intake.Plan).Positions();
        if (file.RowGroups.Sum(group => Math.Abs((double)group.RowCount)) > Panel.MostRows)
        {
            throw PanelBuilder.TooManyRows();
        }

        int number = 0;
        for (int index = 0; index < file.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = file.OpenRowGroupReader(index);
            if (group.RowCount == 0)
            {
                continue;
            }

            Column[] columns =
                [.. positions.Select((at, role) => Call(() => Load(group, fields[at], (Role)role, intake)))];
            for (int row = 0; row < group.RowCount; row++)
            {
                intake.Begin(++number);
                foreach (Column column in columns)
                {
                    column(row);
                }

                intake.End();
            }
        }
    }

    private static Task<Column> Load(ParquetRowGroupReader group, Field any, Role role, RowIntake intake)
    {
        if (any is not DataField { IsArray: false, ClrType: var type } field)
        {
            throw Unreadable(any, "lists or records");
        }

        // A whole number goes as text if it is an id, since a double would round one of 18 digits.
        Task<Column> Exact<T>()
            where T : struct, IConvertible => Values<T>(group, field, role == Role.Id
                ? value => intake.SetText(role, value.ToString(CultureInfo.InvariantCulture))
                : value => intake.SetNumber(role, value.ToDouble(CultureInfo.InvariantCulture)));

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double => Values<double>(group, field, value => intake.SetNumber(role, value)),
            TypeCode.Single => Values<float>(
                group, field, value => intake.SetNumber(role, value, RowIntake.SingleExactBelow)),
            TypeCode.Boolean when HasRunLengths(group.GetMetadata(field)?.MetaData) =>
                throw Unreadable(field, "flags in the run-length encoding of Parquet 2"),
            TypeCode.Boolean => Values<bool>(group, field, value => intake.SetValue(role, value)),
            TypeCode.DateTime => Values<DateTime>(group, field, value => intake.SetValue(role, value)),
            TypeCode.Decimal => Exact<decimal>(),
            TypeCode.Int64 => Exact<long>(),
            TypeCode.UInt64 => Exact<ulong>(),
            TypeCode.Int32 => Exact<int>(),
            TypeCode.UInt32 => Exact<uint>(),
            TypeCode.Int16 => Exact<short>(),
            TypeCode.UInt16 => Exact<ushort>(),
            TypeCode.SByte => Exact<sbyte>(),
            TypeCode.Byte => Exact<byte>(),
            _ when type == typeof(Guid) => Values<Guid>(group, field, value => intake.SetValue(role, value)),
            _ when type == typeof(string) || type == typeof(ReadOnlyMemory<char>) => Texts(group, field, role, intake),
            _ => throw Unreadable(field, $"values of the type {type.Name}"),
        };
    }

    private static async Task<Column> Values<T>(ParquetRowGroupReader group, DataField field, Action<T> take)
        where T : struct
    {
        if (!field.IsNullable)
        {
            T[] required = new T[group.RowCount];
            await group.ReadAsync(field, required.AsMemory());
            return row => take(required[row]);
        }

        T?[] optional = new T?[group.RowCount];
        await group.ReadAsync(field, optional.AsMemory());
        return row =>
        {
            if (optional[row] is { } value)
            {
                take(value);
            }
        };
    }

    private static async Task<Column> Texts(ParquetRowGroupReader group, DataField field, Role role, RowIntake intake)
    {
        string?[] texts = new string?[group.RowCount];
        await group.ReadAsync(field, texts.AsMemory());
        return row => intake.SetText(role, texts[row]);
    }

    /// <summary>The library reads such flags wrongly, and mostly without an error.</summary>
    /// <remarks>Nearly every column lists this encoding, for its nulls, so the pages' counts come first.</remarks>
    private static bool HasRunLengths(Meta.ColumnMetaData? column) => column?.EncodingStats is { Count: > 0 } pages
        ? pages.Exists(page => page.Encoding == Meta.Encoding.RLE)
        : column?.Encodings.Contains(Meta.Encoding.PLAIN) != true;

    private static PanelException Unreadable(Field field, string content) =>
        new($"The column {Words.Quote(field.Name)} holds {content}. Save it as numbers or text.");
}
