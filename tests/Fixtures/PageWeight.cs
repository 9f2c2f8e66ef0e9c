namespace Tests.Fixtures;

/// <summary>One measure for the test that limits a page's weight and the benchmark that reports it.</summary>
internal static class PageWeight
{
    /// <summary>Run in a page, gives the bytes of its scripts and styles as they were sent.</summary>
    public const string Script = """
        performance.getEntriesByType('resource')
            .filter(file => /\.(js|css)$/.test(file.name))
            .reduce((sum, file) => sum + file.encodedBodySize, 0)
        """;
}
