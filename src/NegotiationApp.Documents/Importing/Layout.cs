namespace NegotiationApp.Documents.Importing;

/// <summary>Which row of a table is its header, and what each column holds.</summary>
internal sealed record Layout(Row? Header, Role[] Roles)
{
    public const int MostRowsAbove = 30;

    private const int SampleRows = 300;

    public int this[Role role] => Array.IndexOf(Roles, role);

    /// <summary>The row near the top that names the most columns and holds no numbers.</summary>
    public static Row? FindHeader(IReadOnlyList<Row> rows)
    {
        static int Score(Row row)
        {
            var named = row.Cells
                .Select(cell => Vocabulary.RoleOf(cell.Text))
                .Where(role => role is { Role: not Role.Ignore })
                .Select(role => role!.Value)
                .ToList();
            var convincing = row.Filled == 1
                ? named is [{ Role: Role.Name, Exact: true }]
                : named.Count > 1 || named is [{ Role: Role.Value } or { Exact: true, Role: not Role.LineTotal }];
            return convincing && !row.Cells.Any(IsNumber) ? named.Count : 0;
        }

        // A header comes before the items: at most a title, and a few lines such as a date, stand above it.
        var numbersAbove = 0;
        var top = rows.Take(MostRowsAbove)
            .TakeWhile(row => (numbersAbove += row.Cells.Any(IsNumber) ? 1 : 0) < 3)
            .ToList();
        return top.Where((row, at) =>
            Score(row) > (at == 0 || (row.Filled > 1 && top.Take(at).All(above => above.Filled == 1))
                ? 0
                : 1)).MaxBy(Score);
    }

    public static Layout Of(IReadOnlyList<Row> rows, Reading reading)
    {
        var header = reading.Options.Header is false
            ? null
            : FindHeader(rows) ?? (reading.Options.Header is true ? rows[0] : UnknownHeader(rows));
        var body = rows.Where(row => row.Line > (header?.Line ?? 0)).Take(SampleRows).ToList();
        var columns = Enumerable
            .Range(0, rows.Max(row => row.Cells.Count))
            .Select(at =>
                new Column(
                    at, header?[at].Text ?? "", [.. body.Select(row => row[at]).Where(cell => cell.Text.Length > 0)]))
            .ToList();
        var roles = new Role[columns.Count];
        if (reading.Options.Columns is { } chosen)
        {
            chosen.Take(roles.Length).ToList().CopyTo(roles);
        }
        else
        {
            ByHeading(columns, roles, reading);
            ByContent(columns, roles, reading);
        }

        reading.Columns = [.. columns.Select(column =>
            new ImportedColumn(
                column.Label, Reading.Shorten(column.Cells.FirstOrDefault(Cell.Empty).Text, 40), roles[column.At]))];
        return new Layout(header, roles);
    }

    private static bool IsNumber(Cell cell) => cell.Number is not null || Amount.Parse(cell.Text) is not null;

    /// <summary>A header in words that we do not know: text above a column of numbers.</summary>
    private static Row? UnknownHeader(IReadOnlyList<Row> rows)
    {
        var full = rows.Where(row => row.Filled > 1).Take(SampleRows).ToList();
        bool HeadsNumbers(int at) =>
            !Vocabulary.IsBlank(full[0][at].Text) && full.Count(row => IsNumber(row[at])) * 2 > full.Count;
        return full.Count > 2
            && !full[0].Cells.Any(IsNumber)
            && Enumerable.Range(0, full[0].Cells.Count).Any(HeadsNumbers) ? full[0] : null;
    }

    private static void ByHeading(List<Column> columns, Role[] roles, Reading reading)
    {
        var named = columns
            .Where(column => column.Named is not null)
            .OrderBy(column => column.Named!.Value.Rank)
            .ThenBy(column => !column.Named!.Value.Exact)
            .ToList();
        foreach (var column in named)
        {
            var role = column.Named!.Value.Role;

            // "Number" may count the rows, "Amount" may be a quantity beside a price, and "Item" may be a number beside
            // a description.
            role = role is Role.Quantity or Role.Name
                && column.CountsRows
                && (role == Role.Name || column.Named.Value.Rank > 1) ? Role.Ignore : role;
            role = role == Role.Name && roles.Contains(Role.Name) ? Role.Notes : role;
            role = role == Role.Value
                && column.IsSmallCounts
                && column.Heading.Equals("amount", StringComparison.OrdinalIgnoreCase)
                && named.Count(other => other.Named!.Value.Role == Role.Value) > 1 ? Role.Quantity : role;
            roles[column.At] = roles.Contains(role) ? Role.Ignore : role;
        }

        if (roles.Contains(Role.Value) && Array.IndexOf(roles, Role.LineTotal) is >= 0 and var total)
        {
            roles[total] = Role.Ignore;
        }

        if (Array.IndexOf(roles, Role.Value) is >= 0 and var value && columns[value].Cells.Count == 0)
        {
            reading.Warn($"The column “{columns[value].Label}” is empty. If it holds formulas, open the file in a spreadsheet program and save it again.");
        }
    }

    private static void ByContent(List<Column> columns, Role[] roles, Reading reading)
    {
        var understood = roles.Contains(Role.Name);
        var open = columns
            .Where(column => column.Cells.Count > 0 && column.Named is null && !column.CountsRows)
            .ToList();
        var (numbers, texts) =
            (open.Where(column => column.IsNumbers).ToList(), open.Where(column => !column.IsNumbers).ToList());
        void Give(Role role, Column? column)
        {
            if (column is not null && !roles.Contains(role) && roles[column.At] == Role.Ignore)
            {
                roles[column.At] = role;
            }
        }

        if (!understood)
        {
            var distinct = texts.Select(column => column.Cells.Distinct().Count()).DefaultIfEmpty().Max();
            var name = texts.FirstOrDefault(column =>
                column.Cells.Distinct().Count() * 10 >= distinct * 7 && !column.IsRooms)
                    ?? texts.FirstOrDefault()
                    ?? columns.Find(column => column.Cells.Count > 0);
            Give(Role.Name, name);
            Give(Role.Quantity, numbers.Find(column =>
                column.IsSmallCounts && (numbers.Count > 1 || column.At < name!.At)));
            Give(Role.Value, numbers
                .Where(column => roles[column.At] == Role.Ignore)
                .OrderBy(column => column.Cells.All(cell => Amount.Parse(cell.Text) is { IsYear: true }))
                .FirstOrDefault());
            Give(Role.Category, texts.Find(column =>
                column != name && (column.IsRooms || column.Cells.Distinct().Count() < column.Cells.Count)));
            Give(Role.Notes, texts.Find(column => roles[column.At] == Role.Ignore));
            if (open.Count > 2 || numbers.Exists(column => column.IsSmallCounts))
            {
                var guesses = open
                    .Where(column => roles[column.At] != Role.Ignore)
                    .Select(column => $"{column.Label} as {roles[column.At].ToString().ToLowerInvariant()}");
                reading.Warn($"The columns have no headings that are known here, so they were guessed: {string.Join(", ", guesses)}. You can correct them.");
            }
        }

        foreach (var unread in columns.Where(column =>
            roles[column.At] == Role.Ignore && column.Cells.Count > 0 && !column.CountsRows))
        {
            reading.Warn($"“{unread.Label}” was not read. You can correct the columns.");
        }
    }

    private sealed record Column(int At, string Heading, List<Cell> Cells)
    {
        public (Role Role, int Rank, bool Exact)? Named { get; } = Vocabulary.RoleOf(Heading);

        public string Label => Heading.Length > 0 ? Reading.Shorten(Heading, 40) : $"Column {At + 1}";

        public bool IsNumbers => Cells.Count(IsNumber) * 2 > Cells.Count(cell => !Vocabulary.IsBlank(cell.Text));

        public bool IsRooms => Cells.Count(cell => Vocabulary.IsRoom(cell.Text)) * 2 >= Cells.Count;

        public bool IsSmallCounts => Cells.All(cell => Quantities.Parse(cell) is <= 24);

        public bool CountsRows
        {
            get
            {
                var counts = Cells
                    .Where(cell => !Vocabulary.IsTotal(cell.Text))
                    .Select(cell => int.TryParse(cell.Text.TrimEnd('.', ')'), out var count) ? count : -1)
                    .ToList();
                return At == 0
                    && counts is [0 or 1, _, ..]
                    && counts.SequenceEqual(Enumerable.Range(counts[0], counts.Count));
            }
        }
    }
}
