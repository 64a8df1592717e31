# Targets by name, such as `kang` and `kang_fig3`.

for shortcut, find_files in plan.shortcuts().items():

    rule:
        name:
            shortcut
        input:
            build.files(find_files),
        localrule: True
        message:
            f"{shortcut} is built"
