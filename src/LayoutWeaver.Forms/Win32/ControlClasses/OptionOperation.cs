namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>How EM_SETOPTIONS combines its options with the present ones.</summary>
internal enum OptionOperation
{
    ECOOP_SET = 1,
    ECOOP_OR = 2,
    ECOOP_AND = 3,
    ECOOP_XOR = 4,
}
