namespace Simulation;

internal static class English
{
    extension(Refusal refusal)
    {
        public string Message => Words.English[refusal];
    }
}
