using Microsoft.Win32.SafeHandles;

namespace Entrepot.IO.Sweeps;

/// <summary>Where in a folder's files each point of a shard lies. That takes 16 bytes for a point.</summary>
internal sealed class SavedPoints(SweepFolder folder, Shard shard)
{
    /// <summary>Well within the usual limit on a process's open files.</summary>
    private const int MostOpen = 200;

    private readonly Place[] places = new Place[folder.Job.Sweep.Count];

    /// <summary>For each file, how far it has been read.</summary>
    private readonly OrderedDictionary<PointFileName, long> files = [];

    public SweepFolder Folder => folder;

    public Shard Shard => shard;

    public IEnumerable<int> Wanted => shard.PointsAmong(places.Length);

    public IEnumerable<int> Missing => Wanted.Where(point => places[point].Length == 0);

    /// <summary>The releases that computed the points.</summary>
    public IEnumerable<string> Versions => Wanted
        .Where(point => places[point].Length > 0)
        .Select(point => files.GetAt(places[point].File).Key.Version)
        .Distinct();

    /// <summary>The most shards that any process has split the sweep into.</summary>
    public int MostShards => files.Keys.Select(name => name.Shard.Count).DefaultIfEmpty(1).Max();

    /// <summary>Those of so many shards that lack a point, in order.</summary>
    public int[] Unfinished(int shards) => [.. Missing.Select(point => point % shards).Distinct().Order()];

    /// <summary>Takes in whatever has been saved since the last call, by any process.</summary>
    /// <exception cref="IOException">The folder cannot be read, or has points of another sweep.</exception>
    public SavedPoints Refresh()
    {
        // Each of a thousand tasks would otherwise read the files of all the others.
        bool MayOverlap(PointFileName name) => name.Shard.Count != shard.Count || name.Shard == shard;

        foreach (PointFileName name in folder.Files().Where(MayOverlap))
        {
            files.TryAdd(name, 0, out int file);
            files[name] = PointFile.Scan(folder.PathOf(name), files[name], (json, offset) =>
            {
                if (PointRecord.IndexIn(json) is var point && point < places.Length && places[point].Length == 0)
                {
                    places[point] = new Place(offset, json.Length, file);
                }
            });
        }

        return this;
    }

    /// <summary>The JSON of each point, in order. None may be missing.</summary>
    public IEnumerable<byte[]> Read()
    {
        Dictionary<int, SafeFileHandle> open = [];
        try
        {
            foreach (Place place in Wanted.Select(point => places[point]))
            {
                string path = folder.PathOf(files.GetAt(place.File).Key);
                if (open.Count < MostOpen && !open.ContainsKey(place.File))
                {
                    open[place.File] = PointFile.OpenToRead(path);
                }

                using SafeFileHandle? once = open.ContainsKey(place.File) ? null : PointFile.OpenToRead(path);
                byte[] json = new byte[place.Length];
                yield return RandomAccess.Read(once ?? open[place.File], json, place.Offset) == json.Length
                    ? json
                    : throw new IOException("A file of saved points shrank while it was read. Run the command again.");
            }
        }
        finally
        {
            open.Values.ToList().ForEach(file => file.Dispose());
        }
    }

    private readonly record struct Place(long Offset, int Length, int File);
}
