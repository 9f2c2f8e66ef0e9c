namespace NegotiationApp.Server.CommandLine;

internal static class Terminal
{
    /// <summary>Text from a file or from another server must not reach the terminal as control codes.</summary>
    public static void Write(TextWriter terminal, IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            terminal.WriteLine(string.Concat(line.ReplaceLineEndings(" ").Where(c => !char.IsControl(c))));
        }
    }
}
