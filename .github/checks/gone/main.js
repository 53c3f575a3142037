console.log('The home folder will be checked after the clean-up.');
