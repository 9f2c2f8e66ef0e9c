using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace NegotiationApp.Storage.Sqlite;

/// <summary>
/// When SQLite repacks a page, old copies of rows stay in its unallocated middle, even with secure_delete. VACUUM clears
/// them, but stops all writing for as long as it takes to copy the file. So this finds those gaps and zeroes them in place.
/// It touches no byte that SQLite reads. The layout is that of https://sqlite.org/fileformat.html#b_tree_pages.
/// </summary>
internal sealed class PageGaps(string path) : IDisposable
{
    private const int PagesARead = 256;

    // Windows forbids reading the page that SQLite locks.
    private const long LockedAt = 1L << 30;

    // An overflow page starts with a page number. Below this one, that cannot be mistaken for a b-tree page's type.
    private const long MostPages = 1L << 25;

    // Never closed while the database is open, since closing any handle to a file drops the process's locks on it.
    private readonly SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);

    private int PageSize
    {
        get
        {
            Span<byte> size = stackalloc byte[2];
            RandomAccess.Read(file, size, 16);
            return WithZeroAs65536(BinaryPrimitives.ReadUInt16BigEndian(size) & ~1);
        }
    }

    /// <summary>The offsets of the pages that have something in their gap. It needs no lock, since each is read again.</summary>
    public List<long> Find()
    {
        var (size, length, found) = (PageSize, RandomAccess.GetLength(file), new List<long>());
        var buffer = new byte[PagesARead * size];
        for (var start = 0L; start < length && length / size < MostPages; start += buffer.Length)
        {
            // The first page holds only the schema.
            var from = start is 0 or LockedAt ? start + size : start;
            var read = RandomAccess.Read(file, buffer.AsSpan((int)(from - start)), from) + (int)(from - start);
            for (var at = (int)(from - start); at + size <= read; at += size)
            {
                var page = buffer.AsSpan(at, size);
                if (page[GapOf(page)].ContainsAnyExcept((byte)0))
                {
                    found.Add(start + at);
                }
            }
        }

        return found;
    }

    /// <summary>Only while the write lock is held and the write-ahead log is empty, so that no page can change.</summary>
    public void Zero(IEnumerable<long> pages)
    {
        var page = new byte[PageSize];
        foreach (var offset in pages)
        {
            if (RandomAccess.Read(file, page, offset) == page.Length)
            {
                var (start, length) = GapOf(page).GetOffsetAndLength(page.Length);
                RandomAccess.Write(file, new byte[length], offset + start);
            }
        }

        RandomAccess.FlushToDisk(file);
    }

    public void Dispose() => file.Dispose();

    /// <summary>Between the pointers to a page's cells and the first cell. Empty for any other kind of page.</summary>
    private static Range GapOf(ReadOnlySpan<byte> page)
    {
        var header = page[0] switch
        {
            0x0A or 0x0D => 8,
            0x02 or 0x05 => 12,
            _ => 0,
        };
        var pointersEnd = header + (2 * BinaryPrimitives.ReadUInt16BigEndian(page[3..]));
        var cellsStart = WithZeroAs65536(BinaryPrimitives.ReadUInt16BigEndian(page[5..]));
        return header > 0 && pointersEnd <= cellsStart && cellsStart <= page.Length ? pointersEnd..cellsStart : 0..0;
    }

    private static int WithZeroAs65536(int size) => size == 0 ? 65536 : size;
}
