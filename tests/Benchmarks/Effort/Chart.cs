namespace Benchmarks.Effort;

/// <summary>Median questions against items, both on log scales, as SVG.</summary>
internal static class Chart
{
    public static string Draw(IReadOnlyList<Trial> trials)
    {
        static double X(int items) => 60 + (480 * Math.Log(items / 4.0) / Math.Log(50));
        static double Y(double questions) => 300 - (260 * Math.Log(questions) / Math.Log(300));

        static string Line(
            string name, string style, IEnumerable<(int Items, double Questions)> data, int labelDrop = 0)
        {
            var points = data.Select(point => (X: X(point.Items), Y: Y(point.Questions))).ToList();
            var path = string.Join(' ', points.Select(point => $"{point.X:0},{point.Y:0}"));
            return $"""<polyline points="{path}" fill="none" stroke-width="3" {style}/><text x="{points[^1].X + 8:0}" y="{points[^1].Y + 4 + labelDrop:0}">{name}</text>""";
        }

        string[] styles = ["stroke=\"#1b635d\"", "stroke=\"#9a4712\"", "stroke=\"#3a55a8\""];
        var lines = trials
            .GroupBy(trial => trial.Procedure)
            .Select(
                group => Line(
                    $"{group.Key}", styles[(int)group.Key], group.Select(trial => (trial.Size, trial.Questions(0.5)))));
        var floor = Line(
            "Minimal bundles",
            "stroke=\"#858a88\" stroke-dasharray=\"5 5\"",
            trials.Where(trial => trial.Procedure == Procedure.Simplified)
                .Select(trial => (trial.Size, trial.MinimalBundles)),
            labelDrop: 18);
        var grid = new[] { 1, 3, 10, 30, 100, 300 }.Select(q =>
            $"""<path d="M60 {Y(q):0}H540" stroke="#e0dacf"/><text x="52" y="{Y(q) + 4:0}" text-anchor="end">{q}</text>""");
        var sizes = trials
            .Select(trial => trial.Size)
            .Distinct()
            .Select(items => $"""<text x="{X(items):0}" y="320" text-anchor="middle">{items}</text>""");
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 620 350" font-family="sans-serif" font-size="13" fill="#22282b">
            <rect width="620" height="350" fill="#fff"/><text x="20" y="22" font-weight="bold">Questions a person (median)</text><text x="300" y="342" text-anchor="middle">Items</text>
            {string.Join('\n', [.. grid, .. sizes, floor, .. lines])}
            </svg>

            """;
    }
}
